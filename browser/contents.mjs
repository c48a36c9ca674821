// Asks the module for the lessons, the reference and the examples: node contents.mjs tpdc.wasm contents.json
import { readFileSync, writeFileSync } from "node:fs";

const [source, destination] = process.argv.slice(2);
const module = new WebAssembly.Module(readFileSync(source));

const refuse = (name) => () => {
  throw new Error(`The module called ${name} while listing its contents.`);
};
const page = Object.fromEntries(WebAssembly.Module.imports(module).map(({ name }) => [name, refuse(name)]));
page.send = (start, length) => writeFileSync(destination, new Uint8Array(exports.memory.buffer, start, length));

const { exports } = new WebAssembly.Instance(module, { page });
exports.send_contents();
