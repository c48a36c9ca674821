// Whether the sidebar is on view, and which of its panels.
import { batch, computed, effect, signal, untracked, type ReadonlySignal } from "@preact/signals-core";
import { sidebarShown } from "./settings";

export type PanelName = "course" | "files" | "examples";

const narrowWindow = matchMedia("(max-width: 1400px)");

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
    if (this.shown.value) sidebarShown.value = false;
    else this.show();
  }

  /** In a narrow window the sidebar makes room for the debugger until it is asked back, unless it is `needed`. */
  yieldTo(debugging: ReadonlySignal<boolean>, needed: () => boolean): void {
    const narrow = signal(narrowWindow.matches);
    narrowWindow.addEventListener("change", () => (narrow.value = narrowWindow.matches));
    effect(() => void (this.steppedAside.value = debugging.value && narrow.value && !untracked(needed)));
  }
}
