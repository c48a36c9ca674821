// The page on a phone: one column, large targets, and the signs that its keyboard hides.
import { expect } from "@playwright/test";
import { program, test } from "./ide";

test("editor and output are both on view after Run, and the signs can be typed", async ({ ide, page }) => {
  await ide.open(program("ad yazı olsun.", "klavyeden ad oku.", 'ekrana "Selam ", ad yaz.'));
  await ide.button("Çalıştır").tap();
  await ide.input.fill("Ece");
  await ide.press("Enter");
  await expect(ide.output).toContainText("Selam Ece");
  for (const part of [ide.output, ide.editor.locator(".cm-line").last()])
    await expect(part).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await ide.editor.locator(".cm-line").last().tap();
  for (const sign of ["{", "}", "<-", ".", '"']) {
    await expect(ide.button(sign)).toBeInViewport({ ratio: 1 });
    await ide.button(sign).tap();
  }
  await expect(ide.editor).toContainText('{}<-."');
  const sizes = await page
    .locator("button:visible")
    .evaluateAll((all) =>
      all.map((one) => Math.min(one.getBoundingClientRect().width, one.getBoundingClientRect().height)),
    );
  expect(Math.min(...sizes)).toBeGreaterThanOrEqual(44);
  expect(await ide.barriers()).toEqual([]);
});

test("a lesson fills the screen, and gives way to the editor and back", async ({ ide, page }) => {
  await ide.visit();
  await ide.button("Kursa başla").tap();
  expect(await ide.barriers()).toEqual([]);
  await ide.button("Çözmeye başla").tap();
  await expect(ide.editor).toBeVisible();
  await page.locator(".exercise-bar").getByRole("button", { name: "Kontrol et" }).tap();
  await expect(page.locator(".verdict.not-yet")).toBeInViewport();
  await ide.button("Yan bölme").tap();
  await expect(ide.editor).toBeVisible();
});

test("a game has keys on the screen, the debugger fits, and the menu has the rest", async ({ ide, page }) => {
  await ide.open(
    program(
      "x tamsayı olsun.",
      "x <- 100.",
      "daire(0, 0, 9).",
      'tuş() =/ "sağ" oldukça bekle(0.02).',
      "daire(x, 0, 9).",
    ),
  );
  await ide.button("Çalıştır").tap();
  await ide.button("sağ").tap();
  await expect.poll(() => ide.colourAt(100, 0)).toBe("0,0,0");
  await ide.button("Adım adım").tap();
  for (let step = 0; step < 3; step++) {
    await expect(ide.phase).toHaveText("Duraklatıldı");
    await ide.button("İleri").tap();
  }
  for (const part of [ide.variable("x"), page.locator(".current-line")]) await expect(part).toBeInViewport();
  expect(await ide.barriers()).toEqual([]);
  await ide.button("Öteki komutlar").tap();
  await page.getByRole("dialog").getByRole("button", { name: "English" }).tap();
  await expect(ide.button("Stop")).toBeVisible();
});
