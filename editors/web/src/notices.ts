// The passing notice above the editor, which tells why something asked for did not happen.
import { signal } from "@preact/signals-core";
import { describeFailure } from "./texts";

export const notice = signal<string | null>(null);

export function reportFailure(error: unknown): void {
  notice.value = describeFailure(error);
}
