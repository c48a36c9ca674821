// axe-core finds nothing serious on any part of the page, in either theme.
import { expect } from "@playwright/test";
import { program, test } from "./ide";

for (const colorScheme of ["light", "dark"] as const) {
  test(`nothing serious is found in the ${colorScheme} theme`, async ({ ide, page }) => {
    await page.emulateMedia({ colorScheme });
    await ide.open(
      program(
        "n, m tamsayı olsun.",
        "n <- 0.",
        "daire(0, 0, 9).",
        '1 ile 40 arasındaki i için ekrana i, "\\n" yaz.',
        "ekrana 1 / n yaz.",
      ),
    );
    await page.getByRole("tab", { name: "Kurs" }).click();
    await ide.button("Adım adım").click();
    await expect(ide.phase).toHaveText("Duraklatıldı");
    expect(await ide.barriers()).toEqual([]);
    await ide.press("F8", "Alt+a");
    await expect(page.locator(".flowchart .shape").first()).toBeVisible();
    await expect(ide.problems).toContainText("H403");
    expect(await ide.barriers()).toEqual([]);
    await ide.press("Shift+F5");
    expect(await ide.barriers()).toEqual([]);
    await ide.press("Alt+k");
    await ide.button("Çözmeye başla").click();
    await ide.press("Control+Shift+Enter");
    await expect(page.locator(".verdict.not-yet")).toBeVisible();
    expect(await ide.barriers()).toEqual([]);
    await page.getByRole("tab", { name: "Başvuru" }).click();
    await page.getByLabel("Başvuruda ara").fill("dizi");
    expect(await ide.barriers()).toEqual([]);
  });
}
