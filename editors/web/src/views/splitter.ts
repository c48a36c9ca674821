// The handle between the editor and the panes under it, moved by dragging or with the arrow keys.
import { BOTTOM_SHARES, bottomShare, within } from "../settings";
import { element } from "../support/dom";
import { say } from "../texts";

export function splitter(): HTMLElement {
  const resize = (share: number) => (bottomShare.value = within(BOTTOM_SHARES, share));
  const handle: HTMLElement = element("div", {
    class: "splitter",
    role: "separator",
    tabindex: 0,
    "aria-label": () => say("resize"),
    "aria-valuenow": () => Math.round(bottomShare.value),
    onpointerdown: (event: PointerEvent) => handle.setPointerCapture(event.pointerId),
    onpointermove: (event: PointerEvent) => {
      if (handle.hasPointerCapture(event.pointerId)) resize((100 * (innerHeight - event.clientY - 14)) / innerHeight);
    },
    onkeydown: (event: KeyboardEvent) => {
      const direction = { ArrowUp: 1, ArrowDown: -1 }[event.key];
      if (direction) resize(bottomShare.value + direction * BOTTOM_SHARES.step);
    },
  });
  return handle;
}
