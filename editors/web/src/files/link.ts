// A program in a link's fragment, which no server sees: `#v=1&p=` and then JSON, deflated and in URL-safe Base64.
import { deflateSync, Inflate, strFromU8, strToU8 } from "fflate";
import type { DataFile } from "../course/protocol";
import { say } from "../texts";

const FORMAT = "1";
/** In characters. Browsers take more, but few other programs do. */
const LONGEST_FRAGMENT = 60_000;
const LARGEST_PROGRAM = 1 << 20;
const MOST_FILES = 50;

/** The first file is the program, and the others are those that it uses or reads. */
export function toFragment(files: DataFile[]): string {
  const bytes = strToU8(JSON.stringify(files.map(({ name, text }) => [name, text])));
  const packed = btoa(strFromU8(deflateSync(bytes, { level: 9 }), true));
  if (bytes.length > LARGEST_PROGRAM || packed.length > LONGEST_FRAGMENT || files.length > MOST_FILES)
    throw new Error(say("tooLargeToShare"));
  return `#v=${FORMAT}&p=${packed.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
}

/** Null if the fragment is no such link. */
export function fromFragment(fragment: string): DataFile[] | null {
  const fields = new URLSearchParams(fragment.slice(1));
  if (!fields.has("v")) return null;
  if (fields.get("v") !== FORMAT) throw new Error(say("newerFormat"));
  try {
    if (fragment.length > LONGEST_FRAGMENT + 10) throw new RangeError();
    const packed = strToU8(atob((fields.get("p") ?? "").replaceAll("-", "+").replaceAll("_", "/")), true);
    const files = (JSON.parse(inflate(packed)) as unknown[][]).map(([name, text]) => {
      if (typeof name !== "string" || typeof text !== "string" || !isPlainPath(name)) throw new TypeError();
      return { name, text };
    });
    if (!files.length || files.length > MOST_FILES) throw new RangeError();
    return files;
  } catch {
    throw new Error(say("linkDamaged"));
  }
}

function isPlainPath(path: string): boolean {
  return path.length <= 255 && path.split("/").every((part) => /^[^.\\\p{Cc}][^\\\p{Cc}]*$/u.test(part));
}

/** It goes a little at a time, so that what would be huge is refused early. */
function inflate(packed: Uint8Array): string {
  const decoder = new TextDecoder();
  let text = "";
  const inflater = new Inflate((part) => (text += decoder.decode(part, { stream: true })));
  for (let at = 0; at < packed.length; at += 1024) {
    inflater.push(packed.subarray(at, at + 1024), at + 1024 >= packed.length);
    if (text.length > LARGEST_PROGRAM) throw new RangeError();
  }
  return text;
}
