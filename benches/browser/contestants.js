// Runs in the page of the benchmark. Each contestant has a worker, takes a program and its input, and gives the output.
import { Engine } from "../../editors/web/src/engine/engine.ts";

let engine, python;

/** Takes the address of the folder in which the site has the engine's parts. */
function loadEngine(folder) {
  const script = fetch(`${folder}/worker.js`).then((response) => response.blob());
  const module = WebAssembly.compileStreaming(fetch(`${folder}/tpdc.wasm`));
  engine = new Engine({ snapshot: () => ({}), put() {} }, { script, module });
}

const contestants = {
  tpd: (text, input) =>
    new Promise((resolve, reject) => {
      let output = "";
      const send = (request) => channel.send(JSON.stringify(request));
      const channel = engine.openChannel("run", "en", {
        opened() {
          send({ type: "start", mode: "run", language: "en", name: "program.tpd", text });
          send({ type: "input", text: input });
          send({ type: "end-input" });
        },
        received(line) {
          const event = JSON.parse(line);
          if (event.type === "output") {
            output += event.text;
            send({ type: "ack" });
          }
          if (event.severity === "error") reject(new Error(event.text));
          if (event.type === "exit") resolve(output);
        },
        closed: () => reject(new Error("The run ended without an exit.")),
      });
    }),

  python: (text, input) =>
    new Promise((resolve, reject) => {
      python ??= new Worker("/bench/python.js", { type: "module" });
      python.onmessage = ({ data }) => (data.error ? reject(new Error(data.error)) : resolve(data.output));
      python.onerror = () => reject(new Error("Pyodide could not be loaded."));
      python.postMessage({ text, input });
    }),
};

/** `end` counts from when the page was opened. */
async function time(contestant, text, input) {
  const start = performance.now();
  const output = await contestants[contestant](text, input);
  const end = performance.now();
  return { output, milliseconds: end - start, end };
}

Object.assign(globalThis, { loadEngine, time });
