// Bundles the page into the folder given as the first argument: index.html, app.js and app.css for `tpdc ide`, or with
// `--site ENGINE` the browser edition. ENGINE is a folder with tpdc.wasm and contents.json.
import { createHash } from "node:crypto";
import { mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fileURLToPath, URL } from "node:url";
import { parseArgs } from "node:util";
import { build } from "esbuild";

const POLICY =
  "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src 'self' blob:; connect-src 'self'; " +
  "style-src 'self' 'unsafe-inline'; img-src data:; base-uri 'none'; form-action 'none'";

const source = fileURLToPath(new URL("src", import.meta.url));
const { values, positionals } = parseArgs({ options: { site: { type: "string" } }, allowPositionals: true });
const out = positionals[0] ?? "dist";
const page = await readFile(join(source, "index.html"), "utf8");

async function bundle(entry, define) {
  const target = ["chrome111", "firefox115", "safari16.4"];
  const options = { bundle: true, minify: true, write: false, logLevel: "warning", target, define };
  return (await build({ entryPoints: [join(source, entry)], ...options })).outputFiles[0].contents;
}

async function writeAll(folder, files) {
  for (const [name, contents] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), contents);
  }
}

async function buildSite(engine, styles) {
  const parts = {
    "app.js": await bundle("site/main.ts"),
    "app.css": styles,
    "worker.js": await bundle("engine/worker.ts"),
    "tpdc.wasm": await readFile(join(engine, "tpdc.wasm")),
    "contents.json": await readFile(join(engine, "contents.json")),
  };
  const hash = Object.values(parts).reduce((sum, part) => sum.update(part), createHash("sha256").update(page + POLICY));
  const version = `v-${hash.digest("hex").slice(0, 12)}`;
  const define = { VERSION: JSON.stringify(version), PARTS: JSON.stringify(Object.keys(parts)) };
  await writeAll(join(out, version), parts);
  await writeAll(out, {
    "index.html": page
      .replaceAll('"/app.', `"${version}/app.`)
      .replace("<title>", `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`),
    "service-worker.js": await bundle("site/service-worker.ts", define),
  });
  const outdated = (await readdir(out)).filter((name) => /^v-[0-9a-f]{12}$/.test(name) && name !== version);
  for (const name of outdated) await rm(join(out, name), { recursive: true });
}

const styles = await bundle("styles/index.css");
if (values.site) await buildSite(values.site, styles);
else await writeAll(out, { "index.html": page, "app.js": await bundle("local/main.ts"), "app.css": styles });
