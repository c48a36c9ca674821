// The flowchart of the current function.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import { readChart } from "./charts";
import { program, test } from "./ide";

const captions = (page: Page) => page.locator(".chart .shape title");

async function expectArrows(page: Page, ...arrows: string[]): Promise<void> {
  await expect.poll(() => readChart(page)).toEqual({ arrows: arrows.sort(), flaws: [] });
}

test("each command has its symbol, in either language", async ({ ide, page }) => {
  await ide.open(
    program(
      "n tamsayı olsun.",
      "klavyeden n oku.",
      "1 ile n arasındaki i için ileri(i).",
      "eğer n > 0 { doğruysa: ekrana n yaz. }",
    ),
  );
  await expect(page.locator(".flowchart")).toBeHidden();
  await ide.button("Akış şeması").click();
  const shapes = page.getByRole("region", { name: "Akış şeması: ana" }).getByRole("button");
  await expect(shapes).toHaveCount(8);
  const spoken = (all: Element[]) =>
    all.map((shape) => [shape.ariaDescription, shape.querySelector("title")?.textContent].filter(Boolean).join(": "));
  expect(await shapes.evaluateAll(spoken)).toEqual([
    "Başla ana()",
    "İşlem: n tamsayı olsun",
    "Girdi: klavyeden n oku",
    "Döngü: i = 1, n",
    "Çağrı: ileri(i)",
    "Karar: n > 0",
    "Çıktı: ekrana n yaz",
    "Bitir",
  ]);
  await ide.button("English").click();
  await expect(page.locator(".chart .answers text")).toHaveText(["Yes", "No"]);
  await expect(captions(page).last()).toHaveText("End");
  await ide.button("Close the flowchart").click();
  await expect(page.locator(".flowchart")).toBeHidden();
  await expect(ide.editor).toBeFocused();
});

test("the lines of cases and jumps lead where the program goes", async ({ ide, page }) => {
  await ide.open(
    program(
      "a oldukça {",
      "  eğer n { 1 ise: bırak. 2 ise: devam et. 3 ise: { f(). çık. } 4 ise: g(). değilse: h(). }",
      "  eğer b { doğruysa: k(). değilse: m(). }",
      "}",
      "son().",
    ),
  );
  await ide.press("Alt+a");
  await expectArrows(
    page,
    ...["Başla ana() → a", "a Evet → n = 1", "a Hayır → son()", "son() → Bitir"],
    ...["n = 1 Evet → bırak", "n = 2 Evet → devam et", "n = 3 Evet → f()", "n = 4 Evet → g()"],
    ...["n = 1 Hayır → n = 2", "n = 2 Hayır → n = 3", "n = 3 Hayır → n = 4", "n = 4 Hayır → h()"],
    ...["bırak → son()", "devam et → a", "f() → çık", "çık → Bitir", "g() → b", "h() → b"],
    ...["b Evet → k()", "b Hayır → m()", "k() → a", "m() → a"],
  );
});

test("a jump belongs to the innermost loop, and nothing leads to a command after one", async ({ ide, page }) => {
  await ide.open(
    program(
      "1 ile 9 arasındaki i için {",
      "  { eğer a { yanlışsa: devam et. } eğer b { doğruysa: bırak. } f(). } ta ki c olana kadar.",
      "  d yanlış oldukça { 1 ver. g(). }",
      "}",
    ),
  );
  await ide.press("Alt+a");
  await expectArrows(
    page,
    ...["Başla ana() → i = 1, 9", "i = 1, 9 → a", "i = 1, 9 → Bitir"],
    ...["a Hayır → devam et", "devam et → c", "a Evet → b", "b Evet → bırak", "bırak → d", "b Hayır → f()"],
    ...["f() → c", "c Hayır → a", "c Evet → d"],
    ...["d Hayır → 1 ver", "1 ver → Bitir", "g() → d", "d Evet → i = 1, 9"],
  );
});

test("every function of the examples is drawn without a flaw", async ({ ide, page }) => {
  test.slow();
  const folder = join(import.meta.dirname, "../../../examples");
  const examples = readdirSync(folder).filter((name) => name.endsWith(".tpd"));
  const functions = examples.flatMap(
    (name) => readFileSync(join(folder, name), "utf8").match(/^fonksiyon [^]*?^}/gm) ?? [],
  );
  expect(functions.length).toBeGreaterThan(30);
  await ide.open("");
  await ide.press("Alt+a");
  for (const [index, text] of functions.entries()) {
    await ide.editor.press("Control+a");
    await page.keyboard.insertText(text.replace(/ [^(]+/, ` f${index}`));
    await expect(page.locator(".flowchart .function")).toHaveText(`f${index}`);
    const { arrows, flaws } = await readChart(page);
    expect([...flaws, ...arrows.filter((arrow) => arrow.endsWith("nowhere"))], text).toEqual([]);
  }
});

test("the chart follows the cursor and the typing, and outlasts a mistake", async ({ ide, page }) => {
  const remark = page.locator(".flowchart .remark");
  await ide.open(program("f(fonksiyon (tamsayı n) {", "n ver.", "})."));
  await ide.press("Alt+a");
  await expect(captions(page)).toHaveText(["Başla ana()", "f(fonksiyon (tamsayı n) {…})", "Bitir"]);
  await ide.press("ArrowDown", "ArrowDown", "End");
  await expect(captions(page)).toHaveText(["Başla fonksiyon(n)", "n ver", "Bitir"]);
  await ide.press("Home");
  await page.keyboard.insertText("n <- .\n");
  await expect(remark).toHaveText("Programda hata var; şemanın hatadan önceki hâli gösteriliyor.");
  await page.getByRole("button", { name: "n ver", exact: true }).click();
  await expect(ide.editor).toBeFocused();
  await page.keyboard.insertText("2 * ");
  await ide.press("ArrowUp", "End", "ArrowLeft", "1");
  await expect(captions(page)).toHaveText(["Başla fonksiyon(n)", "n ← 1", "2 * n ver", "Bitir"]);
  await expect(remark).toBeHidden();
});

test("the keyboard scrolls the chart and goes from a shape to its text", async ({ ide, page }) => {
  const chart = page.locator(".chart");
  await ide.open(program(...Array.from({ length: 30 }, (_, index) => `f(${index}).`)));
  await ide.press("Alt+a");
  await expect(captions(page)).toHaveCount(32);
  await chart.press("End");
  await expect(chart.getByRole("button", { name: "Bitir" })).toBeInViewport();
  await ide.press("Tab", "ArrowDown", "ArrowDown", "Enter", "g");
  await expect(captions(page).nth(2)).toHaveText("gf(1)");
});

test("a wide chart shrinks only so far, and a long text is wrapped and shortened", async ({ ide, page }) => {
  const long = `ekrana "${"çok uzun ".repeat(30)}" yaz.`;
  await ide.open(program(`eğer a { doğruysa: ${long} değilse: eğer b { doğruysa: ${long} değilse: ${long} } }`));
  await ide.press("Alt+a");
  const lines = page.locator('.shape[data-kind="output"]').first().locator("text");
  await expect(lines).toHaveCount(5);
  await expect(lines.last()).toHaveText(/…$/);
  const scale = await page.locator(".chart svg").evaluate((svg: SVGSVGElement) => svg.getScreenCTM()!.a);
  expect(scale).toBeCloseTo(0.8);
  expect(await page.locator(".chart").evaluate((chart) => chart.scrollWidth > chart.clientWidth)).toBe(true);
  expect((await readChart(page)).flaws).toEqual([]);
});

test("the debugger's command is marked and kept in view, backwards too", async ({ ide, page }) => {
  const current = page.locator(".shape[aria-current]");
  const expectCurrent = async (text: string) => {
    await expect(current.locator("title")).toHaveText(text);
    await expect(current).toBeInViewport();
  };
  const filler = Array.from({ length: 20 }, () => "ekrana 0 yaz.").join(" ");
  await ide.open(
    program(`eğer 2 { 1 ise: { ${filler} } 2 ise: 1 ile 1 arasındaki i için iç(). }`) +
      "fonksiyon iç() { { devam et. } ta ki doğru olana kadar. }\n",
  );
  await ide.press("Alt+a", "Control+F5");
  await expectCurrent("ana()");
  const steps = ["2 = 1", "2 = 1", "2 = 2", "i = 1, 1", "iç()", "devam et", "doğru", "Bitir"];
  for (const text of steps) {
    await ide.button("İçine gir").click();
    await expectCurrent(text);
  }
  await page.locator(".calls").getByText("ana()").click();
  await expectCurrent("iç()");
  for (const text of steps.slice(1, -1).reverse()) {
    await ide.button("Geri").click();
    await expectCurrent(text);
  }
  await ide.button("Sürdür").click();
  await expectCurrent("Bitir");
  await ide.button("Durdur").click();
  await expect(current).toHaveCount(0);
});

test("the chart is saved as an SVG file in which the program's text is only text", async ({ ide, page }) => {
  await ide.open(program('ekrana "<b>&</b>" yaz.'));
  await ide.press("Alt+a");
  await expect(captions(page)).toHaveCount(3);
  const [download] = await Promise.all([page.waitForEvent("download"), ide.button("Şemayı indir").click()]);
  expect(download.suggestedFilename()).toBe("ödev-ana.svg");
  const file = readFileSync(await download.path(), "utf8");
  const texts = await page.evaluate((source) => {
    const picture = new DOMParser().parseFromString(source, "image/svg+xml");
    return [...picture.getElementsByTagNameNS("http://www.w3.org/2000/svg", "text")].map((text) => text.textContent);
  }, file);
  expect(texts).toEqual(["Başla", "ana()", 'ekrana "<b>&</b>" yaz', "Bitir"]);
  expect(file).not.toMatch(/var\(|href|url\(/);
});

test("the pane says why it has no chart", async ({ ide, page }) => {
  const remark = page.locator(".flowchart .remark");
  await ide.write("fiş.tup", "Programı başlat.\nProgramı bitir.");
  await ide.open(program("ekrana 1 yaz. ".repeat(201)));
  await ide.press("Alt+a");
  await expect(remark).toContainText("en çok 200 şekil");
  await expect(ide.button("Şemayı indir")).toBeDisabled();
  await ide.press("Control+a", "Delete");
  await expect(remark).toHaveText("Bir fonksiyon yazdığında şeması burada görünür.");
  await ide.button("fiş.tup").click();
  await expect(remark).toHaveText("Akış şeması yalnızca TPD programları için çizilir.");
  await ide.press("Alt+w", "Alt+w");
  await ide.button("Kaydetmeden kapat").click();
  await expect(remark).toHaveText("Akış şemasını görmek için bir program aç.");
});
