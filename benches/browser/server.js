// Serves folders and texts on a free port of this computer, as a plain web server would.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const TYPES = { ".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".mjs": "text/javascript" };

/** `folders` and `texts` go by the first part of a path. `served` gathers the bytes of each path that is asked for. */
export async function serve(folders, texts) {
  const served = new Map();
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const [, first, ...rest] = path.split("/");
    try {
      const bytes = texts[first] ?? (await readFile(join(folders[first], ...rest)));
      const type = path.endsWith(".wasm") ? "application/wasm" : (TYPES[extname(path)] ?? "application/octet-stream");
      served.set(path, bytes);
      response.writeHead(200, { "Content-Type": type }).end(bytes);
    } catch {
      response.writeHead(404).end();
    }
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  return { address: `http://127.0.0.1:${server.address().port}`, served, close: () => server.close() };
}
