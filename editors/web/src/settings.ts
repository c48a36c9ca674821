// The reader's choices of language, theme and sizes, remembered by the browser.
import { computed, effect, signal } from "@preact/signals-core";
import { load, store } from "./support/storage";

export type Language = "tr" | "en";

export const TEXT_SIZES = { least: 11, most: 33, step: 2 };
export const BOTTOM_SHARES = { least: 12, most: 75, step: 4 };

const stored = load("settings");
const systemTheme = matchMedia("(prefers-color-scheme: dark)");
const systemIsDark = signal(systemTheme.matches);
systemTheme.addEventListener("change", () => (systemIsDark.value = systemTheme.matches));

export const serverLanguage = signal<Language>("tr");
export const chosenLanguage = signal((["tr", "en"] as const).find((known) => known === stored.language));
export const language = computed(() => chosenLanguage.value ?? serverLanguage.value);
export const chosenDark = signal(typeof stored.dark === "boolean" ? stored.dark : undefined);
export const dark = computed(() => chosenDark.value ?? systemIsDark.value);
export const sidebarShown = signal(stored.sidebar !== false);
/** In pixels. */
export const textSize = signal(within(TEXT_SIZES, Number(stored.textSize) || 15));
/** The height of the output and the messages, in percent of the window's. */
export const bottomShare = signal(within(BOTTOM_SHARES, Number(stored.bottomShare) || 38));

export function within({ least, most }: { least: number; most: number }, value: number): number {
  return Math.min(most, Math.max(least, value));
}

export function applySettings(): void {
  effect(() => {
    const root = document.documentElement;
    root.lang = language.value;
    root.dataset.theme = dark.value ? "dark" : "light";
    root.style.setProperty("--text-size", `${textSize.value}px`);
    root.style.setProperty("--bottom-height", `${bottomShare.value}vh`);
    store("settings", {
      language: chosenLanguage.value,
      dark: chosenDark.value,
      sidebar: sidebarShown.value,
      textSize: textSize.value,
      bottomShare: bottomShare.value,
    });
  });
}
