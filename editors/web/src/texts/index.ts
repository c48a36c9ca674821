// Looks up the page's texts in the reader's language.
import { BackendError } from "../backend";
import { language } from "../settings";
import { catalogue } from "./catalogue";

export type TextKey = keyof typeof catalogue;

export function say(key: TextKey, inserted: string | number = ""): string {
  return catalogue[key][language.value === "tr" ? 0 : 1].replace("{}", () => String(inserted));
}

export function describeFailure(error: unknown): string {
  if (!(error instanceof BackendError)) return error instanceof Error ? error.message : String(error);
  return [say(`failure.${error.kind}`), error.body.detail].filter(Boolean).join(" ");
}
