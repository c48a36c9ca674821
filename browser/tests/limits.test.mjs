// Deep, long and greedy programs: within a browser's limits they run, and beyond them they get a message of our own.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Conversation, program, run, start, useFiles } from "./engine.mjs";

/** For each extension, a program with a given body. */
const FRAMES = {
  tpd: (body) => program(`x tamsayı olsun. x <- 0.\n${body}\nekrana x yaz.`),
  volcan: (body) => `tanum_başladu Same(p) { dondür p; } tanum_bittu tarattur x;\n${body}\nbastur x;`,
  irce: (body) => `START FUNC Same(INT n): RETURN n; ENDFUNC; INT x IS 0;\n${body}\nCALL Print(x); END`,
  tepl: (body) => `#b1\nsan x <- 0.\n${body}\n`,
  tup: (body) => `Programı başlat.\na bir tam-sayı olsun.\n${body}\na yazdır.\nProgramı bitir.\n`,
};

/** An extension, and a body in five parts of which the second and fourth are repeated. */
const NESTINGS = [
  ["tpd", "x <- ", "(", "1", ")", "."],
  ["tpd", "x <- ", "[", "1", "]", " = [] doğruysa 2 değilse 1."],
  ["tpd", "x <- ", "taban(", "1", ")", "."],
  ["tpd", "x <- ", "mutlak(1 + 2 * ", "1", ")", " * 0."],
  ["tpd", "", "{", "x <- 1.", "}", ""],
  ["tpd", "tür t ", "fonksiyon(", "tamsayı", ")", " olsun."],
  ["tpd", "tür t ", "kayıt {", "tamsayı", " a}", " olsun."],
  ["tpd", "x <- ", "- ", "1", "", "."],
  ["tpd", "x <- (x = 0)", " değil", "", "", " doğruysa 1 değilse 2."],
  ["tpd", "x <- ", "x = 5 doğruysa 2 değilse ", "1", "", "."],
  ["tpd", "", "eğer x { 0 ise: {", "x <- 1.", "}}", ""],
  ["tpd", "", "x = 0 oldukça ", "x <- 1.", "", ""],
  ["tpd", "", "1 ile 1 arasındaki i için {", "x <- 1.", "}", ""],
  ["tpd", "x <- 1", " ta ki x = 1 olana kadar", "", "", "."],
  ["tpd", "x <- ", "fonksiyon () { ", "1", " ver. }()", "."],
  ["volcan", "x = ", "Same(", "x", ")", ";"],
  ["volcan", "", "eğer (x) ", "x = x;", "", ""],
  ["volcan", "", "eğer (~x) { x = x; } değülse ", "x = x;", "", ""],
  ["volcan", "", "turla (x) {", "x = ~x;", "}", ""],
  ["irce", "x = ", "(", "1", ")", ";"],
  ["irce", "x = ", "CALL Same(", "1", ")", ";"],
  ["irce", "", "IF x == 0: ", "x = 1;", " ENDIF;", ""],
  ["irce", "", "WHILE x == 0: ", "x = 1;", " ENDWHILE;", ""],
  ["tepl", "x <- ", "(", "1", ")", "."],
  ["tepl", "x <- ", "(0 + 1 * ", "1", ")", "."],
];

const CHAINS = [
  ["tpd", "x <- 1", " + x", "", "", "."],
  ["tpd", "x <- 1", " + x * 2", "", "", "."],
  ["tpd", "x <- x = 0", " ve doğru", "", "", " doğruysa 1 değilse 2."],
  ["tpd", "x <- ilki(", "1 : ", "[]", "", ")."],
  ["tpd", "", "x <- ", "1", "", "."],
  ["volcan", "x = x", " -> x", "", "", ";"],
  ["volcan", "x = x", " <-> x", "", "", ";"],
  ["volcan", "x = ", "~", "x", "", ";"],
  ["irce", "x = 1", " + x", "", "", ";"],
  ["tepl", "x <- 1", " + x", "", "", "."],
  ["tepl", "", "x <- ", "1", "", "."],
  ["tup", "a değeri 1", " artı 0", "", "", " olsun."],
];

const errorsOf = (messages) => messages.filter(({ severity }) => severity === "error");

/** The language server's answers about a text, which must not end it. */
async function examine(name, text) {
  const [server, textDocument] = [new Conversation("lsp"), { uri: `file:///klasor/${name}` }];
  server.send({ id: 0, method: "initialize", params: {} });
  server.send({ method: "textDocument/didOpen", params: { textDocument: { ...textDocument, text, version: 1 } } });
  const methods = ["formatting", "semanticTokens/full", "documentSymbol"];
  const params = { textDocument, options: { tabSize: 4, insertSpaces: true } };
  methods.forEach((method, id) => server.send({ id: id + 1, method: `textDocument/${method}`, params }));
  let diagnostics;
  for (let count = 0; count < methods.length + 2; count++) {
    const message = await server.next();
    assert.notEqual(message.type, "closed");
    diagnostics ??= message.params?.diagnostics;
  }
  server.close();
  return diagnostics.filter(({ severity }) => severity === 1).map(({ code }) => code);
}

async function debugToEnd(name, text) {
  const debugging = start(name, text, { mode: "debug" });
  for (const request of [
    { type: "input", text: "1\n" },
    { type: "resume", how: "continue" },
  ])
    debugging.send(request);
  for (let event; (event = await debugging.next()).reason !== "end";) assert.notEqual(event.type, "closed");
  debugging.close();
}

/** Finds the most repetitions that the compiler takes, since those need the most stack, and tries every tool on them. */
async function checkLimit([extension, before, opening, middle, closing, after], least, code) {
  const name = `a.${extension}`;
  const text = (count) => FRAMES[extension](before + opening.repeat(count) + middle + closing.repeat(count) + after);
  const isTaken = async (count) => {
    const { messages, status } = await run(name, text(count), [{ type: "input", text: "1\n" }]);
    const errors = errorsOf(messages);
    // A message without a place would come from a stack that did overflow.
    if (status !== 0)
      assert.deepEqual([status, errors[0].code, errors[0].range !== null], [1, code, true], errors[0].text);
    return status === 0;
  };
  let [taken, refused] = [least, 400];
  assert.deepEqual([await isTaken(taken), await isTaken(refused), await isTaken(20_000)], [true, false, false]);
  while (refused - taken > taken / 50) {
    const count = Math.ceil((taken + refused) / 2);
    if (await isTaken(count)) taken = count;
    else refused = count;
  }
  await debugToEnd(name, text(taken));
  assert.deepEqual(await examine(name, text(taken)), []);
  assert.equal((await examine(name, text(20_000)))[0], code);
}

for (const shape of NESTINGS) {
  test(`nesting: ${shape.join(" ")}`, () => checkLimit(shape, 40, "H190"));
}
for (const shape of CHAINS) test(`chain: ${shape.join(" ")}`, () => checkLimit(shape, 140, "H191"));

const GREEDY = {
  "a list": "l liste olsun. doğru oldukça l <- 1 : l.",
  "a text": 's yazı olsun. s <- "ğ". doğru oldukça s <- s + s.',
  "an open array": "d tamsayı[] olsun. doğru oldukça d <- sona_ekle(d, 1).",
  "a list of arrays": "l liste olsun. doğru oldukça l <- sırala(dolu_dizi(100000, 1)) : l.",
  "an array of 2³² + 1 elements": "d tamsayı[4294967297] olsun. d[1] <- 1. ekrana d[1] yaz.",
  "a matrix of 2³² elements": "d tamsayı[65536][65536] olsun. d[1][1] <- 1. ekrana d[1][1] yaz.",
  "a text of 2³² + 1 letters": 'ekrana boyu(yinele("a", 4294967297)) yaz.',
  "a text of 200 million letters": 'ekrana boyu(yinele("a", 200000000)) yaz.',
};

for (const [what, body] of Object.entries(GREEDY)) {
  test(`no memory for ${what}`, async () => {
    const { out, messages, status } = await run("a.tpd", program(`ekrana "önce" yaz.\n${body}`));
    const errors = errorsOf(messages).map(({ code, range }) => [code, range?.start.line]);
    assert.deepEqual({ out, errors, status }, { out: "önce", errors: [["H433", 2]], status: 3 });
  });
}

test("a program that writes without end fills the disk", async () => {
  useFiles({});
  const body = 'd dosya olsun. d <- aç("a.txt", "w"). doğru oldukça d dosyasına yinele("a", 100000) yaz.';
  const { messages, status } = await run("a.tpd", program(body));
  assert.match(errorsOf(messages)[0].text, /diskte yer kalmadı/);
  assert.equal(status, 3);
});
