// Running a program: input, output, errors and Stop.
import { expect } from "@playwright/test";
import { program, test } from "./ide";

test("a program reads what is typed, up to the end of the input", async ({ ide, page }) => {
  await ide.open(
    program(
      "ad yazı olsun.",
      'ekrana "Adın? " yaz.',
      "klavyeden ad oku.",
      'ekrana "Selam ", ad yaz.',
      "klavyeden ad oku.",
    ),
  );
  await ide.button("Çalıştır").click();
  await expect(ide.input).toBeFocused();
  await page.keyboard.type("Ay");
  await ide.button("ş").click();
  await page.keyboard.type("e\n");
  await expect(ide.output).toHaveText("Adın? Ayşe\nSelam Ayşe");
  await ide.button("Girdiyi bitir").click();
  await expect(ide.phase).toHaveText("Hatayla bitti");
});

test("an error at run time is marked until the text changes", async ({ ide, page }) => {
  await ide.open(program("d tamsayı[2] olsun.", "1 ile 3 arasındaki i için d[i] <- i.", "ekrana d yaz."));
  await ide.press("F5");
  await expect(ide.output.locator(".error")).toContainText("satır 3");
  await expect(page.locator(".problem-sign.error")).toHaveCount(1);
  await expect(ide.problems.locator(".chosen")).toContainText("H4");
  await ide.editor.press("Enter");
  await expect(page.locator(".problem-sign.error")).toHaveCount(0);
});

test("a program with an error does not start, and the error is listed once", async ({ ide }) => {
  await ide.open(program("ekrana bilinmeyen yaz."));
  await ide.press("F5");
  await expect(ide.phase).toHaveText("Önce hataları düzelt");
  await expect(ide.problems.locator(".summary")).toHaveCount(1);
});

test("an endless loop is stopped", async ({ ide }) => {
  await ide.open(program('ekrana "başladı\\n" yaz.', "doğru oldukça {}"));
  await ide.press("F5");
  await expect(ide.output).toHaveText("başladı");
  await expect(ide.phase).toHaveText("Çalışıyor");
  await ide.button("Durdur").click();
  await expect(ide.phase).toHaveText("Durduruldu");
});

for (const [shape, separator] of Object.entries({ "in lines": "\\n", "on one line": " " })) {
  test(`endless printing ${shape} keeps only its end, and is stopped`, async ({ ide, page }) => {
    await ide.open(program(`1 ile 9000000000000 arasındaki n için ekrana n, "${separator}" yaz.`));
    await ide.press("F5");
    const printed = async () => (await ide.output.textContent()) ?? "";
    await expect.poll(async () => Number((await printed()).split(/\s/).at(-2))).toBeGreaterThan(60_000);
    await ide.button("Durdur").click();
    await expect(ide.phase).toHaveText("Durduruldu");
    await expect(page.getByText("yalnızca sonu gösteriliyor")).toBeVisible();
    expect((await printed()).length).toBeLessThan(140_000);
  });
}

test("markup in output, file names and values stays text", async ({ ide, page }) => {
  const markup = "<img src=x onerror=alert(1)><b>";
  await ide.open(program("s yazı olsun.", `s <- "${markup}".`, "ekrana s yaz."), `${markup}.tpd`);
  await expect(page.locator(".tab")).toHaveText(`${markup}.tpd`);
  await ide.press("ArrowDown", "ArrowDown", "ArrowDown", "F9", "Control+F5");
  await expect(ide.variable("s")).toHaveText(`"${markup}"`);
  await expect(page.locator("body img, body b")).toHaveCount(0);
  await ide.press("F8");
  await expect(ide.output).toHaveText(markup);
  await expect(page.locator("body img, body b")).toHaveCount(0);
});

test("a line typed after the last read does not land in the program", async ({ ide, page }) => {
  const text = program("n tamsayı olsun.", "klavyeden n oku.", "ekrana 2 * n yaz.");
  await ide.open(text);
  await ide.press("F5");
  await expect(ide.input).toBeFocused();
  await page.keyboard.type("4\n");
  await expect(ide.phase).toHaveText("Program bitti");
  await page.keyboard.type("5\n");
  await ide.expectText(text);
});

test("the result of a run stays with its own file", async ({ ide }) => {
  await ide.write("öteki.tpd", "başla 1.");
  await ide.open("başla ilki([]).");
  await ide.press("F5");
  await expect(ide.phase).toHaveText("Hatayla bitti");
  await ide.button("öteki.tpd").click();
  await expect(ide.output).toBeHidden();
  await expect(ide.problems).toBeHidden();
  await expect(ide.phase).toHaveText("");
  await ide.button("ödev.tpd").click();
  await expect(ide.output).toBeVisible();
});

test("beside a lesson, the output has 80 columns and 9 lines, and breaks no number", async ({ ide, page }) => {
  await ide.open(program('1 ile 9 arasındaki i için ekrana yinele("1234567 ", 10), "\\n" yaz.'));
  await ide.press("Alt+k", "F5");
  await expect(ide.phase).toHaveText("Program bitti");
  const lines = () =>
    ide.output.evaluate((text: HTMLElement) =>
      Math.round(text.offsetHeight / parseFloat(getComputedStyle(text).lineHeight)),
    );
  await expect.poll(lines).toBe(9);
  await expect(ide.output).toBeInViewport({ ratio: 1 });
  await expect(ide.output).toHaveCSS("word-break", "normal");
  await expect(page.locator(".reader")).toBeVisible();
});
