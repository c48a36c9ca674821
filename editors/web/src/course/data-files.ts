// Puts the data files of an example or an exercise into the folder, so that the student can run it.
import type { Workspace } from "../files/workspace";
import { notice } from "../notices";
import { backend, BackendError } from "../backend";
import { say } from "../texts";
import type { DataFile } from "./protocol";

/** A program that another uses goes beside it. Data goes where programs run, which is the folder itself. */
const pathOf = (name: string) => (name.endsWith(".tpd") ? `kurs/${name}` : name);

/** A file that is there already is left alone, and the student is told if it holds something else. */
export async function provideFiles(workspace: Workspace, files: DataFile[]): Promise<void> {
  const different: string[] = [];
  for (const { name, text } of files) {
    await backend.writeFile(pathOf(name), { text, version: null }).catch((error: unknown) => {
      if (!(error instanceof BackendError && error.kind === "conflict")) throw error;
      if (error.body.text !== text) different.push(pathOf(name));
    });
  }
  workspace.refresh();
  if (different.length) notice.value = say("course.filesKept", different.map((name) => `\`${name}\``).join(", "));
}

export function lacksAny(workspace: Workspace, files: DataFile[]): boolean {
  return files.some(({ name }) => !workspace.files.value.includes(pathOf(name)));
}
