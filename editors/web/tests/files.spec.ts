// No text is lost: not to a reload, a stopped server, a closed tab or a change on disk.
import { expect } from "@playwright/test";
import { Ide, test } from "./ide";

test("unsaved text and open tabs survive a reload", async ({ ide, page }) => {
  await ide.write("notlar.txt", "notlar");
  await ide.open("başla 1.");
  await page.keyboard.type("! yeni\n");
  await ide.button("notlar.txt").click();
  await ide.expectText("notlar");
  await page.reload();
  await ide.expectText("notlar");
  await page.getByRole("tab", { name: "ödev.tpd" }).click();
  await ide.expectText("! yeni\nbaşla 1.");
  expect(await ide.read()).toBe("başla 1.");
  await ide.press("Control+s");
  await expect.poll(() => ide.read()).toBe("! yeni\nbaşla 1.");
});

test("a change on disk is taken over when nothing would be lost", async ({ ide }) => {
  await ide.open("başla 1.");
  await ide.write("ödev.tpd", "başla 2.");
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
    await ide.write("ödev.tpd", theirs);
    await ide.press("Control+s");
    await expect(page.locator(".banner")).toContainText("başka bir yerde değiştirilmiş");
    expect(await ide.read()).toBe(theirs);
    await ide.button(choice).click();
    await expect(page.locator(".tab")).toHaveText(Object.keys(files));
    await expect(page.locator(".banner, .unsaved")).toHaveCount(0);
    for (const [name, text] of Object.entries(files)) {
      expect(await ide.read(name)).toBe(text);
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
  expect(await ide.read()).toBe(mine);
});

test("neither a new file nor an example replaces a file of its name", async ({ ide, page }) => {
  await ide.write("merhaba.tpd", theirs);
  await ide.visit();
  await ide.button("Yeni dosya").click();
  await page.keyboard.type("merhaba\n");
  await expect(page.getByRole("dialog")).toContainText("zaten var");
  await ide.press("Escape");
  await ide.button("İlk örneği aç").click();
  await ide.press("Control+s", "F5");
  await expect(ide.output).toContainText("Merhaba, dünya!");
  await expect(page.locator(".saved-state")).toHaveText("Kaydedildi");
  expect(await ide.read("merhaba_2.tpd")).toContain("Merhaba, dünya!");
  expect(await ide.read("merhaba.tpd")).toBe(theirs);
});

test("two windows on one file each keep their own unsaved text", async ({ ide, page, context }) => {
  await ide.open("başla 1.");
  const otherPage = await context.newPage();
  const other = new Ide(otherPage, ide.edition);
  await otherPage.goto(page.url());
  await other.expectText("başla 1.");
  await ide.editor.pressSequentially("! bir\n");
  await other.editor.pressSequentially("! iki\n");
  await page.reload();
  await ide.expectText("! bir\nbaşla 1.");
  await otherPage.reload();
  await other.expectText("! iki\nbaşla 1.");
  await otherPage.close();
  await ide.button("Kopya olarak aç").click();
  await ide.expectText("! iki\nbaşla 1.");
  expect(await ide.read("ödev_kopya.tpd")).toBe("! iki\nbaşla 1.");
});

test("a window that goes on from another's draft leaves that one its own", async ({ ide, page, context }) => {
  await ide.open("başla 1.");
  await page.keyboard.type("! bir\n");
  const other = new Ide(await context.newPage(), ide.edition);
  await other.editor.page().goto(page.url());
  await other.editor.pressSequentially("! iki\n");
  await other.expectText("! iki\n! bir\nbaşla 1.");
  await expect(page.locator(".banner")).toContainText("başka bir pencerede");
  await page.reload();
  await ide.expectText("! bir\nbaşla 1.");
});

test("drafts, breakpoints and progress in the first format open whole", async ({ ide, page }) => {
  await ide.visit();
  await page.evaluate(() => {
    const folder = Object.keys(localStorage)
      .find((key) => key.endsWith("/tabs"))!
      .replace(/tabs$/, "");
    const put = (key: string, value: object) => localStorage.setItem(folder + key, JSON.stringify(value));
    sessionStorage.clear();
    put("tabs", { paths: ["a/eski.tpd"], active: "a/eski.tpd" });
    put("draft/a/eski.tpd", { text: "! eski\nbaşla 1.", baseText: "", baseVersion: null });
    put("breakpoints/a/eski.tpd", { lines: [1] });
    put("solved/ikiz-asallar", {});
    put("lesson", { id: "fonksiyonlar", reading: true, scrolled: 0 });
  });
  await page.reload();
  await ide.expectText("! eski\nbaşla 1.");
  await expect(page.locator(".breakpoint")).toHaveCount(1);
  await expect(page.getByRole("region", { name: "İkiz asallar" }).getByText("Çözüldü")).toBeVisible();
  await ide.editor.press("!");
  await page.reload();
  await ide.expectText("!! eski\nbaşla 1.");
  await expect(page.locator(".banner")).toHaveCount(0);
});

test("a file is renamed with its unsaved text, never over another, and deleted", async ({ ide, page }) => {
  await ide.write("dolu.tpd", theirs);
  await ide.open("başla 1.");
  await page.keyboard.type("! benim\n");
  await ide.button("Dosya işlemleri: ödev.tpd").click();
  await ide.button("Adını değiştir").click();
  await page.keyboard.type("dolu\n");
  await expect(page.getByRole("dialog")).toContainText("zaten var");
  await page.getByLabel("Yeni ad").fill("eski/yeni");
  await ide.press("Enter");
  await expect(page.locator(".tab")).toHaveText(["eski/yeni.tpd"]);
  await ide.expectText(mine);
  expect([await ide.read(), await ide.read("eski/yeni.tpd"), await ide.read("dolu.tpd")]).toEqual([
    null,
    "başla 1.",
    theirs,
  ]);
  await ide.button("Dosya işlemleri: eski/yeni.tpd").click();
  await ide.button("Sil").click();
  await page.getByRole("dialog", { name: "kalıcı" }).getByRole("button", { name: "Sil" }).click();
  await expect(page.locator(".tab")).toHaveCount(0);
  expect(await ide.read("eski/yeni.tpd")).toBeNull();
});

test("a run does not bring back a file that was removed from outside", async ({ ide, page }) => {
  await ide.open("başla 1.");
  await page.keyboard.type("! benim\n");
  await ide.write("ödev.tpd", null);
  await ide.press("F5");
  await expect(ide.phase).toHaveText("Program bitti");
  await expect(page.locator(".banner")).toContainText("artık klasörde yok");
  expect(await ide.read()).toBeNull();
  await ide.button("Yeniden kaydet").click();
  await expect.poll(() => ide.read()).toBe(mine);
});

test("examples of every language run, and share one tab until one is changed", async ({ ide, page }) => {
  await ide.visit();
  await page.getByRole("tab", { name: "Örnekler" }).click();
  for (const name of ["fis.tup", "elek.tepl", "totoloji.volcan", "yol_tarifi.irce"]) {
    await ide.button(name).click();
    await expect(page.locator(".tab")).toHaveText([name]);
    if (name.endsWith(".irce")) await expect.poll(() => ide.read("map.geojson")).toContain("Lale");
    await ide.press("F5");
    await expect(ide.phase).toHaveText("Program bitti");
  }
  await ide.editor.press("Enter");
  await ide.button("hanoi.tpd").click();
  await expect(page.locator(".tab")).toHaveCount(2);
});

test("a new file of any language starts as a program that runs", async ({ ide, page }) => {
  await ide.visit();
  for (const extension of ["tpd", "tup", "tepl", "volcan", "irce"]) {
    await ide.press("Alt+n");
    await page.getByLabel("Dosyanın adı").fill(`yeni.${extension}`);
    await ide.press("Enter");
    await expect(page.locator(".tab.selected")).toHaveText(`yeni.${extension}`);
    await expect(ide.editor).toBeFocused();
    await ide.press("F5");
    await expect(ide.phase).toHaveText("Program bitti");
  }
});
