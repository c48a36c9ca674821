// The course's checks, with the right and the wrong solutions of tests/course.
import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { engine, program, repository } from "./engine.mjs";

const check = (exercise, text) => engine.checkSolution({ exercise, text, others: [] }, "en");
const kinds = ({ outcomes }) => outcomes.map(({ kind }) => kind);

const folder = join(repository, "tests/course");
for (const name of readdirSync(folder).filter((name) => /\.(right|wrong)\.tpd$/.test(name))) {
  test(name, async () => {
    const [exercise, quality] = name.split(".");
    const assessment = await check(exercise, readFileSync(join(folder, name), "utf8"));
    const failures = kinds(assessment).filter((kind) => kind !== "passed");
    assert.deepEqual(assessment.errors, []);
    assert.ok(failures.length > 0 === (quality === "wrong") && !failures.includes("aborted"), failures.join());
  });
}

const FAILURES = {
  "not-compiled": "ekrana x yaz.",
  "run-time-error": 'kapat(aç("../a.txt", "w")).',
  "too-much-output": 'doğru oldukça ekrana "a" yaz.',
  "out-of-time": "doğru oldukça bekle(1).",
};

for (const [kind, body] of Object.entries(FAILURES)) {
  test(kind, async () => {
    const assessment = await check("kapidaki-not", program(body));
    assert.deepEqual([kinds(assessment), assessment.errors.length], [[kind], Number(kind === "not-compiled")]);
  });
}

test("an unknown exercise is refused", () => assert.rejects(check("yok", "")));
