// The sheet: drawings, games, stepping through both, and the lessons that draw.
import { expect } from "@playwright/test";
import { program, test } from "./ide";

const [RED, BLUE, WHITE] = ["255,0,0", "0,0,255", "255,255,255"];

test("a filled shape lies beneath its outline, and the picture can be saved", async ({ ide, page }) => {
  const square = "1 ile 4 arasındaki i için { ileri(200). sola(90). }";
  await ide.open(
    program('renk("mavi").', "kalınlık(20).", "boyamaya_başla().", square, 'renk("kırmızı").', "boyamayı_bitir()."),
  );
  await ide.press("F5");
  await expect.poll(() => ide.colourAt(100, 100)).toBe(RED);
  expect([await ide.colourAt(195, 100), await ide.colourAt(-100, -100)]).toEqual([BLUE, WHITE]);
  const [download] = await Promise.all([page.waitForEvent("download"), ide.button("Resmi indir").click()]);
  expect(download.suggestedFilename()).toBe("ödev.png");
});

test("the sheet follows the debugger backwards, past a clearing too", async ({ ide }) => {
  await ide.open(program('renk("kırmızı").', "daire(0, 0, 50).", "temizle().", "daire(200, 0, 50)."));
  await ide.press("Control+F5");
  await expect(ide.phase).toHaveText("Duraklatıldı");
  await ide.press("F8");
  const colours = async () => [await ide.colourAt(0, 0), await ide.colourAt(200, 0)];
  await expect.poll(colours).toEqual([WHITE, RED]);
  const stepBack = async () => {
    await ide.button("Geri").click();
    await expect(ide.phase).toHaveText("Duraklatıldı");
    return colours();
  };
  await expect.poll(stepBack, { intervals: [200] }).toEqual([RED, WHITE]);
  await expect.poll(stepBack, { intervals: [200] }).toEqual([WHITE, WHITE]);
});

test("a game gets the keys, and the program's text does not", async ({ ide, page }) => {
  const game = program(
    "x tamsayı olsun.",
    "x <- 0.",
    'renk("mavi").',
    "doğru oldukça {",
    '    eğer tuş() { "sağ" ise: x <- x + 100. "q" ise: bırak. }',
    "    temizle().",
    "    daire(x, 0, 20).",
    "    bekle(0.02).",
    "}",
  );
  await ide.open(game);
  await ide.press("F5");
  await expect(page.locator(".sheet .frame")).toBeFocused();
  await ide.press("ArrowRight", "ArrowRight");
  await expect.poll(() => ide.colourAt(200, 0)).toBe(BLUE);
  for (let frame = 0; frame < 20; frame++) expect(await ide.colourAt(200, 0)).toBe(BLUE);
  await ide.press("q", "q");
  await expect(ide.phase).toHaveText("Program bitti");
  await ide.expectText(game);
});

test("endless drawing leaves the page free to stop it", async ({ ide }) => {
  await ide.open(
    program('renk("mavi").', "doğru oldukça { temizle(). 1 ile 5000 arasındaki i için daire(0, 0, 500). }"),
  );
  await ide.press("F5");
  await expect.poll(() => ide.colourAt(0, 0)).toBe(BLUE);
  await ide.button("Durdur").click();
  await expect(ide.phase).toHaveText("Durduruldu");
});

test("a drawing exercise is checked by its picture", async ({ ide, page }) => {
  await ide.open(program("git(0, 100).", "git(100, 100).", "git(100, 0)."), "kurs/ilk-karen.tpd");
  await page.locator(".exercise-bar .command-course\\.check").click();
  await expect(page.locator(".assessment:visible")).toContainText("çizim farklı");
  await expect(page.locator(".assessment .illustration")).toBeVisible();
  await ide.editor.locator(".cm-line").nth(3).click();
  await ide.press("End");
  await page.keyboard.insertText(" git(0, 0).");
  await ide.press("Control+Shift+Enter");
  await expect(page.locator(".verdict")).toContainText("Tebrikler");
});

test("the reference finds a function without its Turkish letters", async ({ ide, page }) => {
  await ide.visit();
  await page.getByRole("tab", { name: "Başvuru" }).click();
  await page.getByLabel("Başvuruda ara").fill("karistir(");
  await expect(page.locator(".reference .function:visible")).toHaveText([/rastgele bir sırayla verir/]);
});
