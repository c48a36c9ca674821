// The conversations with a run and with the language server, as the page has them.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { Conversation, Engine, files, program, repository, run, start, useFiles, workers } from "./engine.mjs";

beforeEach(() => useFiles({}));

async function expectEvents(conversation, ...events) {
  for (const expected of events) {
    const event = await conversation.next();
    assert.deepEqual(event, { ...event, ...expected });
  }
}

const ENDING = [{ type: "exit", status: 0 }, { type: "closed" }];
const WRITE = 'sabit dosya d = aç("not.txt", "w") olsun. d dosyasına "ğ" yaz.';
const LIBRARY = "fonksiyon iki(-> tamsayı) {\n2 ver.\n}\n";
const USER = `"araç.tpd" dosyasını kullan.\n${program("ekrana iki() yaz.")}`;

test("a program waits for input, and hears of its end", async () => {
  const running = start(
    "a.tpd",
    program('x tamsayı olsun. ekrana "?" yaz. doğru oldukça { klavyeden x oku. ekrana 2 * x yaz. }'),
  );
  await expectEvents(running, { type: "output", text: "?" }, { type: "waiting" });
  running.send({ type: "input", text: "21\n" });
  await expectEvents(running, { type: "output", text: "42" }, { type: "waiting" });
  running.send({ type: "end-input" });
  await expectEvents(running, { code: "H505" }, { type: "exit", status: 3 }, { type: "closed" });
});

test("output arrives while the program is busy or asleep", async () => {
  for (const rest of ["doğru oldukça {}", "bekle(1000)."]) {
    const running = start("a.tpd", program(`ekrana "a" yaz. ${rest}`));
    let event;
    do event = await running.next();
    while (event.type === "message");
    assert.deepEqual(event, { type: "output", text: "a" });
    running.close();
  }
});

test("no more than four events go unacknowledged", async () => {
  const running = start("a.tpd", program('1 ile 6 arasındaki i için ekrana yinele("a", 32000) yaz.'));
  const output = { type: "output", text: "a".repeat(32000) };
  await expectEvents(running, output, output, output, output);
  await sleep(200);
  assert.deepEqual(running.unread, []);
  running.send({ type: "ack" });
  running.send({ type: "ack" });
  await expectEvents(running, output, output, ...ENDING);
});

test("a game gets keys, and shows whole frames", async () => {
  const running = start("a.tpd", program('tuş() =/ "sol" oldukça {} ileri(10). bekle(0.01).'));
  await expectEvents(running, { type: "listening" });
  running.send({ type: "key", key: "sol" });
  await expectEvents(running, { type: "drawing", complete: 1 });
  running.close();
});

test("the debugger stops in another open file, steps back, and can be paused", async () => {
  const others = [{ name: "araç.tpd", text: LIBRARY, breakpoints: [1] }];
  const text = `"araç.tpd" dosyasını kullan.\n${program("x tamsayı olsun. doğru oldukça x <- iki().")}`;
  const debugging = start("a.tpd", text, { mode: "debug", others });
  let pause;
  do pause = await debugging.next();
  while (pause.type === "message");
  assert.deepEqual([pause.reason, pause.frames[0].file], ["breakpoint", "araç.tpd"]);
  debugging.send({ type: "resume", how: "back" });
  assert.equal((await debugging.next()).frames[0].file, undefined);
  debugging.send({ type: "breakpoints", file: "araç.tpd", lines: [] });
  debugging.send({ type: "resume", how: "continue" });
  await sleep(100);
  assert.deepEqual(debugging.unread, []);
  debugging.send({ type: "pause" });
  await expectEvents(debugging, { type: "paused", reason: "step" });
  debugging.close();
});

test("a written file is saved by the end, and by a pause", async () => {
  await run("a.tpd", program(WRITE));
  assert.deepEqual(files, { "not.txt": "ğ" });
  useFiles({});
  const debugging = start("a.tpd", program(`${WRITE}\nkapat(d).`), { mode: "debug", breakpoints: [2] });
  await expectEvents(debugging, { reason: "breakpoint" });
  assert.deepEqual(files, { "not.txt": "ğ" });
  debugging.close();
});

test("the next run finds what a stopped one has written", async () => {
  const running = start("a.tpd", program(`${WRITE} tuş() = "" oldukça {}`));
  await expectEvents(running, { type: "listening" });
  running.close();
  const reader = 'sabit dosya d = aç("not.txt", "r") olsun. s yazı olsun. d dosyasından s oku. ekrana s yaz.';
  assert.equal((await run("b.tpd", program(reader))).out, "ğ");
  assert.deepEqual(running.unread, []);
});

test("a program cannot write outside the folder", async () => {
  for (const path of ["../a.txt", "/a.txt", "yok/a.txt"]) {
    assert.equal((await run("a.tpd", program(`kapat(aç("${path}", "w")).`))).status, 3);
  }
  assert.deepEqual(files, {});
});

test("closing ends a worker that is stuck in one step", async () => {
  // Comparing these lists visits each of their 2⁶⁰ leaves.
  const lists = "a, b liste olsun. 1 ile 60 arasındaki i için { a <- [a, a]. b <- [b, b]. }";
  const running = start("a.tpd", program(`${lists} ekrana tuş(), a = b yaz.`));
  await expectEvents(running, { type: "listening" });
  running.close();
  await sleep(1000);
  assert.equal(workers.size, 1, "only the spare worker is left");
});

test("IRCE's map may lie beside the program", async () => {
  const example = (name) => readFileSync(join(repository, "examples/irce", name), "utf8");
  assert.equal((await run("yol/a.irce", example("yol_tarifi.irce"))).status, 3);
  useFiles({ "yol/map.geojson": example("map.geojson") });
  assert.equal((await run("yol/a.irce", example("yol_tarifi.irce"))).status, 0);
});

test("the language server sees the files as they are now", async () => {
  const server = new Conversation("lsp", "en");
  server.send({ id: 1, method: "initialize", params: {} });
  await expectEvents(server, { id: 1 });
  const textDocument = { uri: "file:///klasor/a.tpd", version: 1, text: USER };
  for (const [saved, isFound] of [
    [{}, false],
    [{ "araç.tpd": LIBRARY }, true],
    [{}, false],
  ]) {
    useFiles(saved);
    server.send({ method: "textDocument/didOpen", params: { textDocument } });
    assert.equal((await server.next()).params.diagnostics.length === 0, isFound);
  }
  server.close();
});

test("a crash gives an apology and closes the channel, and the next run works", async () => {
  const running = start("a.tpd", program("x tamsayı olsun. klavyeden x oku. ekrana x yaz."), { language: "en" });
  await expectEvents(running, { type: "waiting" });
  // The oldest worker is the run's. It throws at this order, as it would at a trap.
  [...workers][0].postMessage({ kind: "files", changes: null });
  await expectEvents(running, { code: "H999", stage: "run" }, { type: "closed" });
  assert.equal((await run("a.tpd", program("ekrana 1 yaz."))).out, "1");
});

test("a module that cannot be loaded closes the channel", async () => {
  const parts = { script: Promise.resolve(new Blob([])), module: Promise.reject(new Error("no module, as intended")) };
  await expectEvents(new Conversation("run", "tr", new Engine({}, parts)), { type: "closed" });
});
