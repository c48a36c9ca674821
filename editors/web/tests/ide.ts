// Gives each test an edition of its own, with no files yet, and the parts of the page.
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect, type Locator, type Page } from "@playwright/test";
import { Local, Site, type Edition } from "./editions";

export { SCHOOL } from "./editions";

export interface Options {
  edition: "local" | "site";
}

/** A whole program with these lines in its one function. The first of them is line 2. */
export const program = (...lines: string[]) =>
  `fonksiyon ana() {\n${lines.map((line) => `    ${line}\n`).join("")}}\nbaşla ana().\n`;

export class Ide {
  readonly editor: Locator;
  readonly output: Locator;
  readonly phase: Locator;
  readonly input: Locator;
  readonly problems: Locator;

  constructor(
    private readonly page: Page,
    readonly edition: Edition,
  ) {
    this.editor = page.locator(".cm-content:visible");
    this.output = page.locator(".transcript");
    this.phase = page.locator(".phase");
    this.input = page.getByLabel("Programın girdisi");
    this.problems = page.locator(".problems");
  }

  async visit(): Promise<void> {
    await this.page.goto(await this.edition.start());
    await expect(this.phase).toBeAttached();
  }

  /** Opens the page with one file in the editor. */
  async open(text: string, name = "ödev.tpd"): Promise<void> {
    await this.write(name, text);
    await this.visit();
    if (await this.page.locator(".sidebar").isHidden()) await this.button("Yan bölme").click();
    await this.button(name).click();
    await expect(this.editor).toBeFocused();
  }

  write(name: string, text: string | null): Promise<void> {
    return this.edition.write(name, text);
  }

  read(name = "ödev.tpd"): Promise<string | null> {
    return this.edition.read(name);
  }

  /** The serious findings of axe-core on the page as it is. */
  async barriers(): Promise<string[]> {
    const { violations } = await new AxeBuilder({ page: this.page })
      .options({ rules: { "label-content-name-mismatch": { enabled: true } } })
      .analyze();
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    return serious.flatMap(({ id, nodes }) =>
      nodes.map(({ target, failureSummary }) => `${id} ${target.join()}: ${failureSummary}`),
    );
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

export const test = base.extend<Options & { ide: Ide }>({
  edition: ["local", { option: true }],
  ide: async ({ page, edition }, use) => {
    // Few browsers have JSPI, so the page must do without.
    await page.addInitScript(() =>
      ["Suspending", "promising"].map((name) => Reflect.deleteProperty(WebAssembly, name)),
    );
    const errors: Error[] = [];
    page.on("pageerror", (error) => errors.push(error));
    const ide = new Ide(page, edition === "site" ? new Site(page) : new Local());
    await use(ide);
    await ide.edition.dispose();
    expect(errors).toEqual([]);
  },
});
