// What only the browser edition has: links, its own storage, working offline, and the limits of a browser.
import { expect, type Page } from "@playwright/test";
import type { Site } from "./editions";
import { program, test, type Ide } from "./ide";

async function runFirstExample(ide: Ide): Promise<void> {
  await ide.button("İlk örneği aç").click();
  await ide.press("F5");
  await expect(ide.output).toContainText("Merhaba, dünya!");
  await ide.press("Alt+w");
}

const versionOf = (page: Page) => page.locator("script").getAttribute("src");

test("it needs no secure context, and asks for nothing beyond its own folder", async ({ ide, page }) => {
  const requests: string[] = [];
  page.on("request", (request) => requests.push(request.url()));
  await ide.visit();
  await runFirstExample(ide);
  expect(await page.evaluate(() => [isSecureContext, "serviceWorker" in navigator])).toEqual([false, false]);
  expect(requests.filter((url) => !url.startsWith(page.url()) && !url.startsWith("blob:"))).toEqual([]);
});

test("a link holds a program with the files that it uses, and neither runs nor replaces anything", async ({
  ide,
  page,
}) => {
  const text = '"ek/sayı.tpd" dosyasını kullan.\nbaşla n.';
  await ide.write("ek/sayı.tpd", "sabit tamsayı n = 7 olsun.");
  await ide.open(text);
  await ide.button("Paylaş").click();
  const link = await page.getByLabel("Bağlantı").inputValue();
  expect(link).toMatch(/#v=1&p=[\w-]+$/);
  await ide.press("Escape");
  await ide.write("ek/sayı.tpd", "sabit tamsayı n = 8 olsun.");

  await page.goto(link);
  await expect(page.locator(".tab.selected")).toHaveText("paylasilan/ödev.tpd");
  await ide.expectText(text);
  await expect(ide.phase).toHaveText("");
  await ide.press("F5");
  await expect(ide.output).toHaveText("7");
  expect(await ide.read("ek/sayı.tpd")).toContain("8");

  for (const [broken, words] of [
    [link.slice(0, -9), "eksik"],
    [link.replace("v=1", "v=2"), "daha yeni"],
  ] as const) {
    await page.goto(broken);
    await expect(page.locator(".banner")).toContainText(words);
  }
});

test("what a program writes becomes a file, which the next run reads", async ({ ide }) => {
  const lines = ['f <- aç("sayaç.txt", "ekle").', 'f dosyasına "ı" yaz.', "kapat(f)."];
  await ide.open(program("f dosya olsun.", ...lines));
  for (const text of ["ı", "ıı"]) {
    await ide.press("F5");
    await expect.poll(() => ide.read("sayaç.txt")).toBe(text);
  }
  await expect(ide.button("sayaç.txt")).toBeVisible();
});

test("storage that is off is announced at once, and the page still works", async ({ ide, page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage"]) Object.defineProperty(window, name, { get });
  });
  await ide.visit();
  await expect(page.locator(".banner")).toContainText("depolama kapalı");
  await runFirstExample(ide);
});

test("storage that is full is announced while the text is still there", async ({ ide, page }) => {
  await ide.open("başla 1.");
  await page.evaluate(() => {
    for (let [size, count] = [1 << 22, 0]; size >= 1; count++) {
      try {
        localStorage.setItem(String(count), "x".repeat(size));
      } catch {
        size >>= 1;
      }
    }
  });
  await page.keyboard.type("! uzunca bir yorum\n");
  await expect(page.locator(".banner")).toContainText("Yer kalmamış");
  await ide.press("Control+s");
  await expect(page.locator(".saved-state")).toHaveText("Yalnızca bellekte");
});

test("after one visit it works offline, and an update arrives whole", async ({ ide, page }) => {
  const site = ide.edition as Site;
  site.host = "127.0.0.1";
  await ide.visit();
  await page.evaluate(() => navigator.serviceWorker.ready);
  const first = await versionOf(page);

  site.version = "v-000000000000";
  await page.reload();
  expect(await versionOf(page)).toBe(first);
  await runFirstExample(ide);
  await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await expect.poll(() => page.reload().then(() => versionOf(page))).toBe("v-000000000000/app.js");

  await site.stop();
  await page.reload();
  await runFirstExample(ide);
});

test("deep nesting and a lack of memory get the compiler's own messages", async ({ ide, page }) => {
  await ide.open(`başla ${"(".repeat(3000)}1${")".repeat(3000)}.`);
  await expect(ide.problems).toContainText("iç içe");
  await ide.press("Control+a");
  await page.keyboard.insertText(program("s yazı olsun.", 's <- "ab".', "doğru oldukça s <- s + s."));
  await ide.press("F5");
  await expect(ide.output).toContainText("yeterli bellek kalmadı");
});

test("the page recovers when its workers crash", async ({ ide, page }) => {
  await ide.open(program('ekrana "başladı" yaz.', "doğru oldukça bekle(1)."));
  await ide.press("F5");
  await expect(ide.output).toHaveText("başladı");
  const crash = () =>
    void setTimeout(() => {
      throw new RangeError("crash");
    });
  for (const worker of page.workers()) await worker.evaluate(crash).catch(() => undefined);
  await expect(ide.phase).toContainText("Yarıda kesildi");
  await ide.press("Control+a");
  await page.keyboard.insertText("başla x.");
  await expect(page.locator(".underline-error")).toHaveText("x");
  await ide.press("Control+a");
  await page.keyboard.insertText("başla 6 * 7.");
  await ide.press("F5");
  await expect(ide.output).toHaveText("42");
});
