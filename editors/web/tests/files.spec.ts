// No text is lost: not to a reload, a stopped server, a closed tab or a change on disk.
import { expect } from "@playwright/test";
import { test } from "./ide";

test("unsaved text and open tabs survive a reload", async ({ ide, page }) => {
  ide.write("notlar.txt", "notlar");
  await ide.open("başla 1.");
  await page.keyboard.type("! yeni\n");
  await ide.button("notlar.txt").click();
  await ide.expectText("notlar");
  await page.reload();
  await ide.expectText("notlar");
  await page.getByRole("tab", { name: "ödev.tpd" }).click();
  await ide.expectText("! yeni\nbaşla 1.");
  expect(ide.read()).toBe("başla 1.");
  await ide.press("Control+s");
  await expect.poll(() => ide.read()).toBe("! yeni\nbaşla 1.");
});

test("the page goes on when a stopped server is started again", async ({ ide, page }) => {
  await ide.open("başla 1.");
  await ide.stopServer();
  await expect(page.locator(".banner")).toContainText("Bağlantı kesildi");
  await ide.press("End", "ArrowLeft");
  await page.keyboard.type(" + x");
  await ide.startServer();
  await expect(page.locator(".banner")).toHaveCount(0);
  await expect(page.locator(".underline-error")).toHaveText("x");
  await ide.press("Control+s");
  await expect.poll(() => ide.read()).toBe("başla 1 + x.");
});

test("a change on disk is taken over when nothing would be lost", async ({ ide }) => {
  await ide.open("başla 1.");
  ide.write("ödev.tpd", "başla 2.");
  await ide.expectText("başla 2.");
});

const mine = "! benim\nbaşla 1.";
const theirs = "başla 2.";
for (const [choice, files] of Object.entries<Record<string, string>>({
  "Benimkini kaydet": { "ödev.tpd": mine },
  "Disktekini yükle": { "ödev.tpd": theirs },
  "İkisini de sakla": { "ödev.tpd": theirs, "ödev_kopya.tpd": mine },
})) {
  test(`a conflict with the disk waits for a choice: ${choice}`, async ({ ide, page }) => {
    await ide.open("başla 1.");
    await page.keyboard.type("! benim\n");
    ide.write("ödev.tpd", theirs);
    await ide.press("Control+s");
    await expect(page.locator(".banner")).toContainText("başka bir yerde değiştirilmiş");
    expect(ide.read()).toBe(theirs);
    await ide.button(choice).click();
    await expect(page.locator(".tab")).toHaveText(Object.keys(files));
    await expect(page.locator(".banner, .unsaved")).toHaveCount(0);
    for (const [name, text] of Object.entries(files)) {
      expect(ide.read(name)).toBe(text);
      await page.getByRole("tab", { name }).click();
      await ide.expectText(text);
    }
  });
}

test("closing a changed tab asks first", async ({ ide, page }) => {
  await ide.open("başla 1.");
  await page.keyboard.type("! benim\n");
  await ide.press("Alt+w");
  await ide.button("Vazgeç").click();
  await ide.expectText(mine);
  await ide.press("Alt+w", "Enter");
  await expect(page.locator(".tab")).toHaveCount(0);
  expect(ide.read()).toBe(mine);
});

test("neither a new file nor an example replaces a file of its name", async ({ ide, page }) => {
  ide.write("merhaba.tpd", theirs);
  await ide.visit();
  await ide.button("Yeni dosya").click();
  await page.keyboard.type("merhaba\n");
  await expect(page.getByRole("dialog")).toContainText("zaten var");
  await ide.press("Escape");
  await ide.button("İlk örneği aç").click();
  await ide.press("Control+s", "F5");
  await expect(ide.output).toContainText("Merhaba, dünya!");
  await expect(page.locator(".saved-state")).toHaveText("Kaydedildi");
  expect(ide.read("merhaba_2.tpd")).toContain("Merhaba, dünya!");
  expect(ide.read("merhaba.tpd")).toBe(theirs);
});

test("an address without the token says what to do", async ({ ide, page }) => {
  await page.goto(new URL(await ide.startServer()).origin);
  await expect(page.getByRole("alert")).toContainText("adresin tamamını aç");
});
