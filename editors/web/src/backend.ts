// The requests and sockets of `tpdc ide`.
import type { Assessment, DataFile, Lesson, Reference } from "./course/protocol";
import type { Language } from "./settings";

export interface Folder {
  name: string;
  id: string;
  uri: string;
  language: Language;
  extensions: string[];
  files: string[];
}

export interface DiskFile {
  text: string;
  /** The server's mark of this content; null if the file is not on the disk. */
  version: string | null;
}

export interface Example {
  name: string;
  text: string;
}

const FAILURES = ["forbidden", "outside", "missing", "conflict", "too-large", "not-a-program", "failed"] as const;

export class ServerError extends Error {
  constructor(
    readonly kind: (typeof FAILURES)[number] | "offline",
    readonly body: Partial<DiskFile> & { detail?: string } = {},
  ) {
    super(kind);
  }
}

/** Moves the token out of the address bar, where a projector would show it, to where a reload still finds it. */
function takeToken(): string {
  const given = new URLSearchParams(location.hash.slice(1)).get("token");
  try {
    if (given === null) return sessionStorage.getItem("token") ?? "";
    sessionStorage.setItem("token", given);
    history.replaceState(null, "", location.pathname);
  } catch {
    // Without storage, the token has to stay in the address.
  }
  return given ?? "";
}

const token = takeToken();

async function request<Answer>(path: string, method = "GET", body?: object): Promise<Answer> {
  const response = await fetch(`/api/${path}`, {
    method,
    headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
    body: body && JSON.stringify(body),
    cache: "no-store",
  }).catch(() => Promise.reject(new ServerError("offline")));
  const answer = (await response.json().catch(() => null)) as (ServerError["body"] & { error?: string }) | null;
  if (response.ok && answer) return answer as Answer;
  throw new ServerError(FAILURES.find((kind) => kind === answer?.error) ?? "failed", answer ?? {});
}

const fileAddress = (path: string) => `file?path=${encodeURIComponent(path)}`;

export const readFolder = () => request<Folder>("folder");
export const readExamples = () => request<Example[]>("examples");
export const readFile = (path: string) => request<DiskFile>(fileAddress(path));
export const writeFile = (path: string, file: DiskFile) => request<{ version: string }>(fileAddress(path), "PUT", file);
export const readCourse = () => request<Lesson[]>("course");
export const readReference = () => request<Reference>("reference");
export const checkSolution = (solution: { exercise: string; text: string; others: DataFile[] }, language: Language) =>
  request<Assessment>(`check?lang=${language}`, "POST", solution);

export function openSocket(name: "lsp" | "run", parameters: Record<string, string> = {}): WebSocket {
  return new WebSocket(`ws://${location.host}/api/${name}?${new URLSearchParams({ ...parameters, token })}`);
}
