// Downloads files, and brings downloaded ones back. Nothing that is opened replaces a file.
import { backend } from "../backend";
import type { Progress } from "../course/progress";
import { notice } from "../notices";
import { element } from "../support/dom";
import { download } from "../support/download";
import { describeFailure, say } from "../texts";
import { decode, LARGEST_ARCHIVE, LARGEST_FILE, pack, unpack, type Archive } from "./archive";
import type { Workspace } from "./workspace";

const MOST_NAMED = 5;

export async function downloadFile(workspace: Workspace, path: string): Promise<void> {
  // With a text's media type, some browsers would add ".txt" to the name.
  download(path.replace(/^.*\//, ""), new Blob([await workspace.textOf(path)], { type: "application/octet-stream" }));
}

export async function downloadAll(workspace: Workspace, progress: Progress): Promise<void> {
  const changed = workspace.tabs.value.filter((tab) => tab.changed.value).map(({ path }) => path);
  const paths = [...new Set([...(await backend.readFolder()).files, ...changed])];
  const files = await Promise.all(paths.map(async (name) => ({ name, text: await workspace.textOf(name) })));
  download("tpdc.zip", pack(files, [...progress.solved.value], progress.lastLesson.value));
}

export function pickFiles(): Promise<File[]> {
  const field = element("input", { type: "file", multiple: true });
  return new Promise((resolve) => {
    field.onchange = () => resolve([...(field.files ?? [])]);
    field.click();
  });
}

async function read(file: File): Promise<Archive> {
  const isZip = /\.zip$/i.test(file.name);
  if (file.size > (isZip ? LARGEST_ARCHIVE : LARGEST_FILE)) throw new Error(say("failure.too-large"));
  const bytes = new Uint8Array(await file.arrayBuffer());
  return isZip ? unpack(bytes) : { files: [{ name: file.name, text: decode(bytes) }], solved: [] };
}

/** Gives the path that the text now has: its own, or a free one if that holds something else. */
async function keep(workspace: Workspace, name: string, text: string | null): Promise<string> {
  if (text === null) throw new Error(say("failure.not-a-program"));
  if (workspace.files.value.includes(name) && (await workspace.textOf(name)) === text) return name;
  const path = workspace.freePath(name);
  await backend.writeFile(path, { text, version: null });
  workspace.files.value = [...workspace.files.value, path].sort();
  return path;
}

export async function openFiles(workspace: Workspace, progress: Progress, picked: File[]): Promise<void> {
  const [kept, renamed, refused]: [string[], string[], string[]] = [[], [], []];
  const refuse = (name: string) => (error: unknown) => void refused.push(`\`${name}\`: ${describeFailure(error)}`);
  workspace.files.value = (await backend.readFolder()).files;
  for (const file of picked) {
    const archive = await read(file).catch(refuse(file.name));
    for (const { name, text } of archive?.files ?? []) {
      const path = await keep(workspace, name.normalize(), text).catch(refuse(name));
      if (path) kept.push(path);
      if (path && path !== name.normalize()) renamed.push(`\`${path}\``);
    }
    for (const id of archive?.solved ?? []) progress.noteSolved(id);
    progress.lastLesson.value ??= archive?.lesson;
  }
  if (kept.length === 1) await workspace.open(kept[0]!);
  const some = (items: string[], between: string) =>
    [
      ...items.slice(0, MOST_NAMED),
      ...(items.length > MOST_NAMED ? [say("more", items.length - MOST_NAMED)] : []),
    ].join(between);
  const remarks = [
    kept.length > 1 && say("filesOpened", kept.length),
    renamed.length && say("filesRenamed", some(renamed, ", ")),
    some(refused, " "),
  ];
  notice.value = remarks.filter(Boolean).join(" ") || null;
}
