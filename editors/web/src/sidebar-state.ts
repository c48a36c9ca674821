// Whether the sidebar is on view, and which of its panels.
import { batch, computed, signal, type ReadonlySignal } from "@preact/signals-core";
import { sidebarShown } from "./settings";

export type PanelName = "course" | "files" | "examples" | "reference";

/** The widest window in which the sidebar makes room for the debugger, in pixels. */
const CROWDED = { withList: 1400, withLesson: 1200 };
/** Here the sidebar fills the window. `styles/small-screens.css` has the same width. */
const narrow = matchMedia("(max-width: 900px)");

export class SidebarState {
  readonly panel = signal<PanelName>("files");
  readonly shown = computed(() => sidebarShown.value && !this.steppedAside.value);
  private readonly steppedAside = signal(false);

  show(panel = this.panel.value): void {
    batch(() => {
      this.panel.value = panel;
      this.steppedAside.value = false;
      sidebarShown.value = true;
    });
  }

  toggle(): void {
    if (!this.shown.value) this.show();
    else if (narrow.matches) this.steppedAside.value = true;
    else sidebarShown.value = false;
  }

  /** Where the sidebar would hide the editor, it steps aside now and at each change of `cause`. */
  uncoverAt(cause: ReadonlySignal<unknown>): void {
    cause.subscribe((now) => now !== null && narrow.matches && (this.steppedAside.value = true));
  }

  /** In a crowded window the sidebar makes room for the debugger, until it is asked back. */
  yieldTo(debugging: ReadonlySignal<boolean>, showsLesson: ReadonlySignal<boolean>): void {
    debugging.subscribe((now) => {
      if (narrow.matches) return;
      this.steppedAside.value = now && innerWidth <= (showsLesson.peek() ? CROWDED.withLesson : CROWDED.withList);
    });
  }
}
