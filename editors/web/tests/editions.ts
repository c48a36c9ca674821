// The two ways in which the page is served, and how a test reaches the files of each from outside the page.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, extname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import type { Page } from "@playwright/test";

const built = (variable: string, path: string) =>
  resolve(process.env[variable] ?? join(import.meta.dirname, "../../../target", path));

/** Under any name but the computer's own, plain HTTP has no service workers or `crypto.subtle`, as at a school. */
export const SCHOOL = "okul.test";

export interface Edition {
  /** Gives the page's address. */
  start(): Promise<string>;
  stop(): Promise<void>;
  dispose(): Promise<void>;
  /** Null deletes the file. */
  write(name: string, text: string | null): Promise<void>;
  read(name: string): Promise<string | null>;
}

export class Local implements Edition {
  private readonly home = mkdtempSync(join(tmpdir(), "tpdc-page-"));
  private readonly folder = join(this.home, "ödevler");
  private server?: ChildProcess;

  async start(): Promise<string> {
    mkdirSync(this.folder, { recursive: true });
    const env = { ...process.env, HOME: this.home, XDG_STATE_HOME: this.home };
    const server = spawn(built("TPDC", "debug/tpdc"), ["ide", this.folder, "--no-open", "--lang", "tr"], {
      env,
      stdio: ["ignore", "pipe", "inherit"],
    });
    this.server = server;
    for await (const address of createInterface(server.stdout)) return address;
    throw new Error("tpdc ide printed no address");
  }

  async stop(): Promise<void> {
    if (this.server?.kill()) await once(this.server, "exit");
  }

  async dispose(): Promise<void> {
    await this.stop();
    rmSync(this.home, { recursive: true });
  }

  write(name: string, text: string | null): Promise<void> {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    return Promise.resolve(text === null ? rmSync(path) : writeFileSync(path, text));
  }

  read(name: string): Promise<string | null> {
    const path = join(this.folder, name);
    return Promise.resolve(existsSync(path) ? readFileSync(path, "utf8") : null);
  }
}

const SUB_PATH = "/bilisim/9-a/";
const MEDIA_TYPES: Record<string, string> = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" };
const keyOf = (name: string) => `tpdc/1/site/file/${name}`;

/** A plain web server, which has the site under a sub-path. */
export class Site implements Edition {
  host = SCHOOL;
  /** A test sets this to make the site look like another version of itself. */
  version?: string;
  private readonly folder = built("TPD_SITE", "site");
  private readonly server = createServer(({ url = "" }, response) => {
    const own = /v-[0-9a-f]{12}/.exec(readFileSync(join(this.folder, "index.html"), "utf8"))![0];
    const name = url.slice(SUB_PATH.length) || "index.html";
    const path = join(this.folder, name.replace(this.version ?? own, own));
    const isGone = this.version !== undefined && name.startsWith(own);
    if (!url.startsWith(SUB_PATH) || isGone || !existsSync(path)) return response.writeHead(404).end("not found");
    response.writeHead(200, { "Content-Type": MEDIA_TYPES[extname(path)] ?? "application/octet-stream" });
    response.end(
      name.includes("/") ? readFileSync(path) : readFileSync(path, "utf8").replaceAll(own, this.version ?? own),
    );
  });

  constructor(private readonly page: Page) {}

  async start(): Promise<string> {
    if (!this.server.listening) await once(this.server.listen(0, "127.0.0.1"), "listening");
    return `http://${this.host}:${(this.server.address() as AddressInfo).port}${SUB_PATH}`;
  }

  stop(): Promise<void> {
    this.server.close().closeAllConnections();
    return Promise.resolve();
  }

  dispose(): Promise<void> {
    return this.stop();
  }

  async write(name: string, text: string | null): Promise<void> {
    if (this.page.url() === "about:blank") await this.page.goto(`${await this.start()}nothing`);
    await this.page.evaluate(
      ({ key, text }) =>
        text === null ? localStorage.removeItem(key) : localStorage.setItem(key, JSON.stringify({ text })),
      { key: keyOf(name), text },
    );
  }

  async read(name: string): Promise<string | null> {
    const stored = await this.page.evaluate((key) => localStorage.getItem(key), keyOf(name));
    return stored === null ? null : (JSON.parse(stored) as { text: string }).text;
  }
}
