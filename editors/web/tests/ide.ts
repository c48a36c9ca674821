// Gives each test a folder, a `tpdc ide` of its own that serves it, and the parts of the page.
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { test as base, expect, type Locator, type Page } from "@playwright/test";

const tpdc = resolve(process.env.TPDC ?? join(import.meta.dirname, "../../../target/debug/tpdc"));

/** A whole program with these lines in its one function. The first of them is line 2. */
export const program = (...lines: string[]) =>
  `fonksiyon ana() {\n${lines.map((line) => `    ${line}\n`).join("")}}\nbaşla ana().\n`;

class Ide {
  private readonly home = mkdtempSync(join(tmpdir(), "tpdc-page-"));
  private readonly folder = join(this.home, "ödevler");
  private server?: ChildProcess;
  readonly editor: Locator;
  readonly output: Locator;
  readonly phase: Locator;
  readonly input: Locator;
  readonly problems: Locator;

  constructor(private readonly page: Page) {
    mkdirSync(this.folder);
    this.editor = page.locator(".cm-content:visible");
    this.output = page.locator(".transcript");
    this.phase = page.locator(".phase");
    this.input = page.getByLabel("Programın girdisi");
    this.problems = page.locator(".problems");
  }

  async startServer(): Promise<string> {
    const env = { ...process.env, HOME: this.home, XDG_STATE_HOME: this.home };
    const server = spawn(tpdc, ["ide", this.folder, "--no-open", "--lang", "tr"], {
      env,
      stdio: ["ignore", "pipe", "inherit"],
    });
    this.server = server;
    for await (const address of createInterface(server.stdout)) return address;
    throw new Error("tpdc ide printed no address");
  }

  async stopServer(): Promise<void> {
    if (this.server?.kill()) await once(this.server, "exit");
  }

  async dispose(): Promise<void> {
    await this.stopServer();
    rmSync(this.home, { recursive: true });
  }

  async visit(): Promise<void> {
    await this.page.goto(await this.startServer());
    await expect(this.phase).toBeAttached();
  }

  /** Opens the page with one file in the editor. */
  async open(text: string, name = "ödev.tpd"): Promise<void> {
    this.write(name, text);
    await this.visit();
    await this.button(name).click();
    await expect(this.editor).toBeFocused();
  }

  write(name: string, text: string): void {
    mkdirSync(dirname(join(this.folder, name)), { recursive: true });
    writeFileSync(join(this.folder, name), text);
  }

  read(name = "ödev.tpd"): string {
    return readFileSync(join(this.folder, name), "utf8");
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true }).first();
  }

  variable(name: string): Locator {
    return this.page.locator(`.variable[data-name="${name}"] dd`);
  }

  /** The colour of the sheet at a point, as `red,green,blue`. */
  colourAt(x: number, y: number): Promise<string> {
    return this.page.locator(".sheet canvas").evaluate(
      (canvas: HTMLCanvasElement, { x, y }) => {
        const scale = canvas.width / 800;
        return canvas
          .getContext("2d")!
          .getImageData((400 + x) * scale, (300 - y) * scale, 1, 1)
          .data.slice(0, 3)
          .join();
      },
      { x, y },
    );
  }

  async press(...keys: string[]): Promise<void> {
    for (const key of keys) await this.page.keyboard.press(key);
  }

  async expectText(text: string): Promise<void> {
    await expect.poll(async () => (await this.editor.locator(".cm-line").allTextContents()).join("\n")).toBe(text);
  }
}

export const test = base.extend<{ ide: Ide }>({
  ide: async ({ page }, use) => {
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    const ide = new Ide(page);
    await use(ide);
    await ide.dispose();
    expect(errors).toEqual([]);
  },
});
