// The bytes of what is downloaded and opened again: a text file, or a zip of all files with the progress in the course.
import { strToU8, unzipSync, zipSync } from "fflate";
import type { DataFile } from "../course/protocol";
import { say } from "../texts";

export const LARGEST_FILE = 16 << 20;
export const LARGEST_ARCHIVE = 64 << 20;
const MOST_ENTRIES = 2000;
const PROGRESS = ".tpdc-progress.json";
const FORMAT = 1;

export interface Archive {
  files: { name: string; text: string | null }[];
  solved: string[];
  lesson?: string;
}

/** As the compiler reads a source file: UTF-8, UTF-16 or Windows-1254. Null if it is no text. */
export function decode(bytes: Uint8Array): string | null {
  const [first, second] = bytes;
  const isLittle = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const isBig = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  let text: string;
  try {
    text = new TextDecoder(isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8", { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder("windows-1254").decode(bytes);
  }
  return text.includes("\0") ? null : text.replace(/\r\n?/g, "\n").normalize();
}

export function pack(files: DataFile[], solved: string[], lesson?: string): Blob {
  const progress = { name: PROGRESS, text: JSON.stringify({ format: FORMAT, solved, lesson }) };
  const zip = zipSync(Object.fromEntries([...files, progress].map(({ name, text }) => [name, strToU8(text)])));
  return new Blob([zip], { type: "application/zip" });
}

/** Hidden files, and what macOS adds, are left out. */
export function unpack(zip: Uint8Array): Archive {
  const tooLarge = new Error(say("archiveTooLarge"));
  let [count, size] = [0, 0];
  let entries: Record<string, Uint8Array>;
  try {
    // No entry is unpacked beyond the size that it declares.
    entries = unzipSync(zip, {
      filter({ name, originalSize }) {
        size += originalSize;
        if (++count > MOST_ENTRIES || size > LARGEST_ARCHIVE || originalSize > LARGEST_FILE) throw tooLarge;
        return name === PROGRESS || !/(^|[/\\])(\.[^./\\]|__MACOSX)|[/\\]$/.test(name);
      },
    });
  } catch (error) {
    throw error === tooLarge ? tooLarge : new Error(say("archiveDamaged"));
  }
  const { [PROGRESS]: progress, ...files } = entries;
  const read = ([name, bytes]: [string, Uint8Array]) => ({ name: name.replaceAll("\\", "/"), text: decode(bytes) });
  return { files: Object.entries(files).map(read), ...(progress ? readProgress(progress) : { solved: [] }) };
}

function readProgress(bytes: Uint8Array): Omit<Archive, "files"> {
  let found: Record<string, unknown>;
  try {
    found = { ...(JSON.parse(decode(bytes) ?? "") as object) };
  } catch {
    throw new Error(say("archiveDamaged"));
  }
  if (found.format !== FORMAT) throw new Error(say("newerFormat"));
  const solved = Array.isArray(found.solved) ? found.solved.filter((id) => typeof id === "string") : [];
  return { solved, lesson: typeof found.lesson === "string" ? found.lesson : undefined };
}
