// Bundles the page into index.html, app.js and app.css in the folder given as the argument.
import { copyFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { argv } from "node:process";
import { fileURLToPath, URL } from "node:url";
import { build } from "esbuild";

const source = fileURLToPath(new URL("src", import.meta.url));
const outdir = resolve(argv[2] ?? "dist");

await build({
  entryPoints: [
    { in: join(source, "main.ts"), out: "app" },
    { in: join(source, "styles/index.css"), out: "app" },
  ],
  outdir,
  bundle: true,
  minify: true,
  target: ["chrome111", "firefox115", "safari16.4"],
  logLevel: "warning",
});
await copyFile(join(source, "index.html"), join(outdir, "index.html"));
