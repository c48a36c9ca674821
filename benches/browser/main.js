// Measures the site's size, its start and its speed against Pyodide in one Chromium, and prints Markdown.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { gzipSync } from "node:zlib";
import { INPUTS } from "./inputs.js";
import { serve } from "./server.js";

const LARGEST_LOAD = 2_000_000;
const LEAST_SPEED_UP = 1.5;
/** Between two runs, so that the work of ending one is not counted against the next. */
const REST_MILLISECONDS = 150;

const here = fileURLToPath(new URL(".", import.meta.url));
const repository = join(here, "../..");
const fromPage = createRequire(join(repository, "editors/web/"));
const { values: options, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: {
    site: { type: "string" },
    runs: { type: "string", default: "3" },
    sections: { type: "string", default: "start,programs" },
  },
});
const runs = Array.from({ length: Number(options.runs) });

const median = (numbers) => numbers.toSorted((a, b) => a - b)[Math.floor(numbers.length / 2)];
const verdict = (isMet) => (isMet ? "met" : "MISSED");
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** With nothing cached or stored. */
async function inNewPage(browser, address, work) {
  const context = await browser.newContext({ locale: "tr-TR" });
  try {
    const page = await context.newPage();
    await page.goto(address, { waitUntil: "commit" });
    return await work(page);
  } finally {
    await context.close();
  }
}

/** Runs in the site's page: does as a user would, without a user's delays, and gives the time of the first output. */
async function runFirstExample() {
  const until = async (find) => {
    while (!find()) await new Promise((resolve) => setTimeout(resolve, 2));
    return find();
  };
  const buttons = () => [...document.querySelectorAll("button")];
  (await until(() => buttons().find((button) => button.textContent.includes("İlk örneği aç")))).click();
  const editor = await until(() => document.querySelector(".cm-content"));
  editor.dispatchEvent(new KeyboardEvent("keydown", { key: "F5", code: "F5", bubbles: true, cancelable: true }));
  await until(() => document.querySelector(".transcript")?.textContent.includes("Merhaba"));
  return performance.now();
}

async function startPython(page) {
  await page.waitForLoadState();
  return (await page.evaluate(() => time("python", "print(1)", ""))).end;
}

async function measureStart(browser, { address, served }) {
  const [ours, theirs] = [[], []];
  for (const _ of runs) {
    ours.push(await inNewPage(browser, `${address}/site/`, (page) => page.evaluate(runFirstExample)));
    theirs.push(await inNewPage(browser, `${address}/page.html`, startPython));
  }
  const size = (folder) =>
    [...served].filter(([path]) => path.startsWith(folder)).reduce((sum, [, bytes]) => sum + gzipSync(bytes).length, 0);
  const [load, start] = [size("/site/"), median(ours)];
  row("measure", "tpdc", "Pyodide", "target");
  row("---", "---:", "---:", "---");
  const megabytes = [load, size("/pyodide/")].map((bytes) => `${(bytes / 1e6).toFixed(2)} MB`);
  row("the first load, gzipped", ...megabytes, `at most ${LARGEST_LOAD / 1e6} MB: ${verdict(load <= LARGEST_LOAD)}`);
  const times = [start, median(theirs)].map((time) => `${time.toFixed(0)} ms`);
  row("from opening the page to the first output", ...times, `sooner: ${verdict(start < median(theirs))}`);
  console.log();
}

async function measurePrograms(page, site) {
  await page.waitForLoadState();
  const parts = dirname(readdirSync(site, { recursive: true }).find((path) => path.endsWith("tpdc.wasm")));
  await page.evaluate((folder) => loadEngine(folder), `/site/${parts}`);
  const run = async (...given) => {
    await sleep(REST_MILLISECONDS);
    return page.evaluate((given) => time(...given), given);
  };
  await run("python", "", "");
  await run("tpd", "başla 1.", "");
  row("program", "tpdc, ms", "Pyodide, ms", "as fast");
  row("---", "---:", "---:", "---:");
  const ratios = [];
  for (const name of chosen.length > 0 ? chosen : Object.keys(INPUTS)) {
    if (!(name in INPUTS)) throw new Error(`inputs.js has no program ${name}.`);
    const text = (extension) => readFileSync(join(here, "../programs", name, `${name}.${extension}`), "utf8");
    const [ours, theirs] = [[], []];
    for (const _ of runs) {
      ours.push(await run("tpd", text("tpd"), `${INPUTS[name]}\n`));
      theirs.push(await run("python", text("py"), `${INPUTS[name]}\n`));
      if (ours.at(-1).output !== theirs.at(-1).output) throw new Error(`The outputs of ${name} differ.`);
    }
    const [tpd, python] = [ours, theirs].map((results) => median(results.map((result) => result.milliseconds)));
    ratios.push(python / tpd);
    row(`\`${name}\``, tpd.toFixed(0), python.toFixed(0), `${(python / tpd).toFixed(2)}×`);
  }
  const mean = Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);
  console.log(`\nGeometric mean: ${mean.toFixed(2)}× as fast; ${LEAST_SPEED_UP}×: ${verdict(mean >= LEAST_SPEED_UP)}.`);
}

const site = options.site ?? join(repository, "target/site");
if (!options.site) execFileSync(join(repository, "packaging/build-site"), [site], { stdio: ["ignore", 2, 2] });

const bundled = { entryPoints: [join(here, "contestants.js")], bundle: true, write: false };
const server = await serve(
  { site, bench: here, pyodide: join(here, "node_modules/pyodide") },
  {
    "page.html": '<!doctype html><meta charset="utf-8"><script src="contestants.js"></script>',
    "contestants.js": fromPage("esbuild").buildSync(bundled).outputFiles[0].text,
  },
);
const onPath = () => execFileSync("sh", ["-c", "command -v chromium || command -v chromium-browser"]).toString().trim();
const launch = { executablePath: process.env.CHROMIUM ?? onPath(), args: ["--disable-gpu", "--disable-quic"] };
const browser = await fromPage("@playwright/test").chromium.launch(launch);
try {
  const pyodide = JSON.parse(readFileSync(join(here, "node_modules/pyodide/package.json")));
  console.log(`Chromium ${browser.version()}, Pyodide ${pyodide.version}, medians of ${runs.length} runs.\n`);
  if (options.sections.includes("start")) await measureStart(browser, server);
  if (options.sections.includes("programs")) {
    await inNewPage(browser, `${server.address}/page.html`, (page) => measurePrograms(page, site));
  }
} finally {
  await browser.close();
  server.close();
}
