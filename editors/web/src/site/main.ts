// The entry of the browser edition, which needs nothing but static files.
import { BackendError, type Backend, type Contents } from "../backend";
import { Engine } from "../engine/engine";
import { launch } from "../main";
import { reportFailure } from "../notices";
import { language } from "../settings";
import { StoredFiles } from "./files";

/** All the parts of one version lie in a folder of their own, so no update can mix them. */
const version = (document.currentScript as HTMLScriptElement).src;

async function fetchPart(name: string): Promise<Response> {
  const response = await fetch(new URL(name, version)).catch(() => null);
  if (!response?.ok) throw new BackendError("not-loaded");
  return response;
}

/** Compiling while it arrives needs a media type that not every server knows. */
async function compile(response: Response): Promise<WebAssembly.Module> {
  if (response.headers.get("Content-Type") === "application/wasm") return WebAssembly.compileStreaming(response);
  return WebAssembly.compile(await response.arrayBuffer());
}

// Everything is fetched now, so that an open page outlives both the network and its own version.
const module = fetchPart("tpdc.wasm").then(compile);
const script = fetchPart("worker.js").then(async (part) => new Blob([await part.text()], { type: "text/javascript" }));
const contents = fetchPart("contents.json").then((part) => part.json() as Promise<Contents & { extensions: string[] }>);
const files = new StoredFiles();
let noteWrite = () => {};
const put = (path: string, text: string) => {
  files.put(path, text);
  noteWrite();
};
const engine = new Engine({ snapshot: () => files.snapshot(), put }, { script, module });

/** Turns what a method throws into a rejection. */
const promised = <Result>(work: () => Result) => new Promise<Result>((resolve) => resolve(work()));

const site: Backend = {
  edition: "site",
  unstored: files.unstored,
  onWrite: (listener) => (noteWrite = listener),
  readContents: () => contents,
  async readFolder() {
    const { extensions } = await contents;
    const name = language.peek() === "tr" ? "Dosyalarım" : "My files";
    return { name, id: "site", uri: "file:///klasor", language: "tr", extensions, files: files.paths() };
  },
  readFile: (path) => promised(() => files.read(path)),
  writeFile: (path, file) => promised(() => files.write(path, file)),
  renameFile: (path, to) => promised(() => files.rename(path, to)),
  deleteFile: (path) => promised(() => files.delete(path)),
  checkSolution: (solution, language) => engine.checkSolution(solution, language),
  openChannel: (name, language, listener) => engine.openChannel(name, language, listener),
};

launch(site);
// Over plain HTTP a browser has no service workers. The site then needs its server for each visit.
Promise.all([module, script]).then(
  () => navigator.serviceWorker?.register("service-worker.js").catch(() => undefined),
  reportFailure,
);
