// A program that uses another file: running it, stepping through it, and finding and renaming its names.
import { expect } from "@playwright/test";
import { test } from "./ide";

const SHARE = "fonksiyon pay(tamsayı kişi -> gerçel) {\n    60 / kişi değerini ver.\n}\n";
const main = (people: number) => `"araçlar/pay ı.tpd" dosyasını kullan.\nbaşla pay(${people}).\n`;
const USED = "araçlar/pay ı.tpd";

test("an error in a used file opens that file at its place", async ({ ide, page }) => {
  await ide.write(USED, SHARE);
  await ide.open(main(0));
  await ide.press("F5");
  await expect(ide.output).toContainText(`Hata (${USED}, satır 2)`);
  await expect(page.locator(".tab.selected")).toHaveText(USED);
  await expect(ide.problems).toContainText("H403");
});

test("a breakpoint in a used file stops there, and a call leads back", async ({ ide, page }) => {
  await ide.write("ödev.tpd", main(4));
  await ide.open(SHARE, USED);
  await ide.press("ArrowDown", "F9");
  await ide.button("ödev.tpd").click();
  await expect(page.locator(".tab.selected")).toHaveText("ödev.tpd");
  await ide.press("Control+F5");
  await expect(page.locator(".current-line:visible")).toContainText("60 / kişi");
  await expect(ide.variable("kişi")).toHaveText("4");
  await page.locator(".calls button").last().click();
  await expect(page.locator(".current-line:visible")).toContainText("başla pay(4)");
});

test("a name is found and renamed across files, and unsaved text runs", async ({ ide, page }) => {
  await ide.write(USED, SHARE);
  await ide.open(main(4));
  await ide.press("ArrowDown", "Control+ArrowRight", "ArrowRight", "ArrowRight");
  await expect(async () => {
    await ide.press("F12");
    await expect(page.locator(".tab.selected")).toHaveText(USED, { timeout: 2000 });
  }).toPass();
  await ide.press("F2");
  await page.getByLabel("Yeni ad").fill("dilim");
  await ide.press("Enter");
  await ide.expectText(SHARE.replace("pay", "dilim"));
  await page.getByRole("tab", { name: "ödev.tpd" }).click();
  await ide.expectText(main(4).replace("pay(", "dilim("));
  await ide.press("F5");
  await expect(ide.output).toHaveText("15.0\n");
});
