// Downloading files and opening them again, singly and as a zip with the progress.
import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { strToU8, zipSync } from "fflate";
import { test, type Ide } from "./ide";

async function upload(ide: Ide, page: Page, name: string, bytes: Uint8Array): Promise<void> {
  await page.getByRole("tab", { name: "Dosyalar" }).click();
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), ide.button("Cihazdan aç").click()]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(bytes) });
}

test("a zip brings back files, unsaved text and progress, and replaces nothing", async ({ ide, page }) => {
  await ide.write("kurs/kapidaki-not.tpd", 'başla "Ders çalışıyorum.\\nLütfen kapıyı çal!".');
  await ide.open("başla 1.");
  await page.keyboard.type("! yeni\n");
  await ide.button("kurs/kapidaki-not.tpd").click();
  await ide.button("Kontrol et").click();
  await expect(page.locator(".verdict")).toContainText("Tebrikler");
  await page.getByRole("tab", { name: "Dosyalar" }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), ide.button("Hepsini indir").click()]);
  const zip = readFileSync(await download.path());

  await page.evaluate(() => localStorage.clear());
  await ide.write("ödev.tpd", "başla 2.");
  await page.reload();
  await upload(ide, page, "tpdc.zip", zip);
  await expect(page.locator(".banner")).toContainText("ödev_2.tpd");
  expect([await ide.read(), await ide.read("ödev_2.tpd")]).toEqual(["başla 2.", "! yeni\nbaşla 1."]);
  await ide.button("kurs/kapidaki-not.tpd").click();
  await expect(page.locator(".exercise-bar .solved")).toBeVisible();
});

test("a single file is read as Windows saved it, and downloaded", async ({ ide, page }) => {
  await ide.visit();
  for (const [name, bytes] of Object.entries({
    "ansi.tpd": Buffer.from('ba\xFEla "\xFD".\r\n', "latin1"),
    "unicode.tpd": Buffer.from('\uFEFFbaşla "ı".\r\n', "utf16le"),
  })) {
    await upload(ide, page, name, bytes);
    await expect(page.locator(".tab.selected")).toHaveText(name);
    await ide.expectText('başla "ı".\n');
  }
  await ide.button("Dosya işlemleri: ansi.tpd").click();
  const [download] = await Promise.all([page.waitForEvent("download"), ide.button("İndir").click()]);
  expect([download.suggestedFilename(), readFileSync(await download.path(), "utf8")]).toEqual([
    "ansi.tpd",
    'başla "ı".\n',
  ]);
});

test("a zip that is damaged, huge or leads outside is refused with the reason", async ({ ide, page }) => {
  await ide.visit();
  for (const [words, bytes] of Object.entries({
    bozuk: strToU8("PK ama değil"),
    "16 MB": zipSync({ "dev.txt": new Uint8Array(17 << 20) }),
    "klasörün içinde olmalı": zipSync({ "../kaçak.tpd": strToU8("başla 1.") }),
    "daha yeni": zipSync({ ".tpdc-progress.json": strToU8('{ "format": 2 }') }),
  })) {
    await upload(ide, page, "a.zip", bytes);
    await expect(page.locator(".banner")).toContainText(words);
  }
  await expect(page.getByText("Bu klasörde henüz program yok.")).toBeVisible();
});
