// The page's own engine under Node, with the module that TPDC_WASM names. Node's threads stand in for Web Workers.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import threads from "node:worker_threads";

export const repository = fileURLToPath(new URL("../..", import.meta.url));

const { buildSync } = createRequire(join(repository, "editors/web/"))("esbuild");

function bundle(name, format) {
  const entryPoints = [join(repository, "editors/web/src/engine", name)];
  return buildSync({ entryPoints, format, bundle: true, write: false }).outputFiles[0].text;
}

/** What a Web Worker has and a thread of Node lacks. Every run gets the seed 1, as in the other tests. */
function actAsWebWorker() {
  const { parentPort } = require("node:worker_threads");
  globalThis.self = { postMessage: (data) => parentPort.postMessage(data) };
  parentPort.on("message", (data) => self.onmessage({ data }));
  Object.defineProperty(globalThis, "crypto", { value: { getRandomValues: (numbers) => numbers.fill(1n) } });
  // Node would handle a thousand messages of one channel before it looked at another.
  globalThis.MessageChannel = class {
    port1 = {};
    port2 = { postMessage: () => setImmediate(() => this.port1.onmessage()) };
  };
}

const script = bundle("worker.ts", "iife");
/** Node keeps 192 KB of this for itself, which leaves the 500 KB that Chromium gives a worker. */
const STACK_MEGABYTES = 0.68;
export const workers = new Set();

globalThis.Worker = class {
  constructor() {
    const options = { eval: true, resourceLimits: { stackSizeMb: STACK_MEGABYTES } };
    this.thread = new threads.Worker(`(${actAsWebWorker})();\n${script}`, options);
    this.thread.on("message", (data) => this.onmessage?.({ data }));
    this.thread.on("error", (error) => this.onerror?.(error));
    this.thread.unref();
    workers.add(this);
  }

  postMessage(data) {
    // Only a spare worker must not keep the tests from ending.
    if (data.kind !== "load") this.thread.ref();
    this.thread.postMessage(data);
  }

  terminate() {
    workers.delete(this);
    void this.thread.terminate();
  }
};

export const { Engine } = await import(`data:text/javascript,${encodeURIComponent(bundle("engine.ts", "esm"))}`);

const built = join(repository, "target/wasm32-unknown-unknown/browser/tpdc_browser.wasm");
const module = WebAssembly.compile(readFileSync(process.env.TPDC_WASM ?? built));

/** The saved files. A test replaces them with `useFiles`. */
export let files = {};
export const useFiles = (others) => (files = { ...others });

export const engine = new Engine(
  { snapshot: () => ({ ...files }), put: (path, text) => (files[path] = text) },
  { script: Promise.resolve(new Blob([script])), module },
);

/** A channel whose messages are awaited one by one. The last is `{ type: "closed" }`. */
export class Conversation {
  unread = [];

  constructor(name, language = "tr", from = engine) {
    const note = (message) => {
      this.unread.push(message);
      this.wake?.();
    };
    const listener = {
      opened() {},
      received: (text) => note(JSON.parse(text)),
      closed: () => note({ type: "closed" }),
    };
    this.channel = from.openChannel(name, language, listener);
  }

  send(message) {
    this.channel.send(JSON.stringify(message));
  }

  async next() {
    while (this.unread.length === 0) await new Promise((resolve) => (this.wake = resolve));
    return this.unread.shift();
  }

  close() {
    this.channel.close();
  }
}

export function start(name, text, more = {}) {
  const conversation = new Conversation("run", more.language);
  conversation.send({ type: "start", mode: "run", language: "tr", name, text, ...more });
  return conversation;
}

/** Runs a program to its end, after these requests. */
export async function run(name, text, requests = []) {
  const conversation = start(name, text);
  for (const request of [...requests, { type: "end-input" }]) conversation.send(request);
  const outcome = { out: "", messages: [], status: null };
  for (let event; (event = await conversation.next()).type !== "closed";) {
    if (event.type === "output" || event.type === "drawing") conversation.send({ type: "ack" });
    if (event.type === "output") outcome.out += event.text;
    if (event.type === "message") outcome.messages.push(event);
    if (event.type === "exit") outcome.status = event.status;
  }
  return outcome;
}

/** A TPD program with these commands. */
export const program = (body) => `fonksiyon ana() {\n${body}\n}\nbaşla ana().\n`;
