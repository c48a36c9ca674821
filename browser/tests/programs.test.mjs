// Every program of tests/programs and examples does as WebAssembly what its files say. tests/README.md describes them.
import assert from "node:assert/strict";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { test } from "node:test";
import { repository, run, useFiles } from "./engine.mjs";

const SOURCE = /\.(tpd|tup|tepl|volcan|irce)$/;
const MARKS = { "!> compile error": 1, "!> run-time error": 3 };

/** The programs that can only end otherwise in a browser, with the error that they must give there. */
const DIFFERENT = {
  // Its two lists take 720 MB, and a program may have 256.
  "tests/programs/limits/list_of_ten_million_elements.tpd": "H433",
  // It writes to Linux's /dev/full. limits.test.mjs fills the browser's disk instead.
  "tests/programs/files/disk_is_full.tpd": "H512",
};

/** The lines of a message in a terminal, but for the excerpts of the source, which the page shows in its editor. */
function linesOf({ severity, code, text, help, notes, range }, name, source) {
  const lines = [`${severity === "error" ? "hata" : "uyarı"}[${code}]: ${text}`];
  if (range) {
    const before = source.split(/\r\n?|\n/)[range.start.line].slice(0, range.start.character);
    lines.push(`--> ${name}:${range.start.line + 1}:${[...before.replace("\ufeff", "").normalize()].length + 1}`);
  }
  return [...lines, ...(help === null ? [] : [`= öneri: ${help}`]), ...notes.map((note) => `= ${note}`)].join("\n");
}

/** The page shows a drawing on its sheet, so no line says where it was saved. */
const NOT_ON_THE_PAGE = /^\d* *\||^::: |^\.\.\.|^$|^Çizim .* kaydedildi\.$/;
const essence = (text) =>
  text
    .split("\n")
    .map((line) => line.trim())
    .filter((line) => !NOT_ON_THE_PAGE.test(line));

const KEYS = { " ": "boşluk", "\n": "enter", "\x1b[A": "yukarı", "\x1b[B": "aşağı", "\x1b[C": "sağ", "\x1b[D": "sol" };

/** In a terminal `tuş` takes its keys from the input, but on the page they are requests of their own. */
function requestsFor(bytes, source) {
  const utf8 = bytes.toString();
  const text = utf8.includes("\ufffd") ? new TextDecoder("windows-1254").decode(bytes) : utf8;
  if (!source.includes("tuş()")) return [{ type: "input", text }];
  return (text.match(/\x1b\[.|./gsu) ?? []).map((key) => ({ type: "key", key: KEYS[key] ?? key }));
}

async function check(path, stem) {
  const read = (file) => (existsSync(file) ? readFileSync(file) : Buffer.alloc(0));
  const expected = (extension) => read(join(repository, stem + extension));
  const [name, source] = [basename(path), readFileSync(join(repository, path), "utf8")];
  const map = read(join(repository, dirname(path), "map.geojson")).toString();
  useFiles({ [name]: source, ...(map && { "map.geojson": map }) });
  const { out, messages, status } = await run(name, source, requestsFor(expected(".in"), source));
  if (path in DIFFERENT) return assert.equal(messages.at(-1)?.code, DIFFERENT[path]);

  const marked = Object.entries(MARKS).filter(([mark]) => source.split("\n").some((line) => line.endsWith(mark)));
  const said = messages.map((message) => linesOf(message, name, source)).join("\n");
  assert.deepEqual(essence(said), essence(expected(".err").toString()));
  assert.equal(out, expected(".out").toString());
  assert.equal(status, Number(expected(".status").toString() || Math.max(0, ...marked.map(([, status]) => status))));
}

for (const [folder, expectations] of [
  ["tests/programs", "tests/programs"],
  ["examples", "tests/examples"],
]) {
  const sources = readdirSync(join(repository, folder), { recursive: true }).filter((path) => SOURCE.test(path));
  assert.notEqual(sources.length, 0);
  for (const path of sources.sort()) {
    test(join(folder, path), () => check(join(folder, path), join(expectations, path.replace(SOURCE, ""))));
  }
}
