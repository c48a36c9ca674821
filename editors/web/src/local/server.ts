// The requests and sockets of `tpdc ide`.
import { BackendError, FAILURES, type Backend, type Contents } from "../backend";
import { forgetPass, getPass } from "./pass";

async function request<Answer>(path: string, method = "GET", body?: object, mayRetry = true): Promise<Answer> {
  const response = await fetch(`/api/${path}`, {
    method,
    headers: { Authorization: `Bearer ${await getPass()}`, "Content-Type": "application/json" },
    body: body && JSON.stringify(body),
    cache: "no-store",
  }).catch(() => null);
  const answer = (await response?.json().catch(() => null)) as (BackendError["body"] & { error?: string }) | null;
  if (response?.ok && answer) return answer as Answer;
  const kind = response ? (FAILURES.find((known) => known === answer?.error) ?? "failed") : "offline";
  if (kind === "offline" || kind === "forbidden") forgetPass();
  // A server that was started again wants a new pass.
  if (kind === "forbidden" && mayRetry) return request(path, method, body, false);
  throw new BackendError(kind, answer ?? {});
}

const about = (path: string) => `path=${encodeURIComponent(path)}`;

export const server: Backend = {
  edition: "local",
  async readContents() {
    const [lessons, reference, examples] = await Promise.all(
      ["course", "reference", "examples"].map((name) => request(name)),
    );
    return { lessons, reference, examples } as Contents;
  },
  readFolder: () => request("folder"),
  readFile: (path) => request(`file?${about(path)}`),
  writeFile: (path, file) => request(`file?${about(path)}`, "PUT", file),
  renameFile: (path, to) => request(`rename?${about(path)}`, "POST", { to }),
  deleteFile: (path) => request(`file?${about(path)}`, "DELETE"),
  checkSolution: (solution, language) => request(`check?lang=${language}`, "POST", solution),

  openChannel(name, lang, listener) {
    let socket: WebSocket | undefined;
    let isClosed = false;
    const lose = () => {
      if (isClosed) return;
      forgetPass();
      listener.closed();
    };
    getPass().then((token) => {
      if (isClosed) return;
      socket = new WebSocket(`ws://${location.host}/api/${name}?${new URLSearchParams({ lang, token })}`);
      socket.onopen = () => listener.opened();
      socket.onmessage = (event: MessageEvent<string>) => isClosed || listener.received(event.data);
      socket.onclose = lose;
    }, lose);
    return {
      send: (text) => socket?.send(text),
      close() {
        isClosed = true;
        socket?.close();
      },
    };
  },
};
