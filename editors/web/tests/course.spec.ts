// A student's way through the course: reading, opening examples, and solving exercises.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, type Locator, type Page } from "@playwright/test";
import { program, test } from "./ide";

const solution = (name: string) => readFileSync(join(import.meta.dirname, `../../../tests/course/${name}.tpd`), "utf8");
const button = (parent: Locator, name: string) => parent.getByRole("button", { name, exact: true });
const title = (page: Page) => page.locator(".lesson h2");

async function replaceText(editor: Locator, text: string): Promise<void> {
  await editor.press("Control+a");
  await editor.page().keyboard.insertText(text);
}

async function beginExercise(page: Page, lesson: string, name: string): Promise<Locator> {
  await page.getByRole("tab", { name: "Kurs", exact: true }).click();
  await page.locator(".lesson-list").getByText(lesson, { exact: true }).click();
  const exercise = page.getByRole("region", { name, exact: true });
  await button(exercise, "Çözmeye başla").click();
  await expect(page.locator(".exercise-bar")).toContainText(name);
  await expect(exercise.getByRole("heading")).toBeInViewport();
  await expect(page.locator(".cm-content:visible")).toBeFocused();
  return exercise;
}

test("a newcomer starts the course and runs an example, which overwrites nothing", async ({ ide, page }) => {
  await ide.visit();
  await expect(page.locator(".lesson-list")).toBeVisible();
  await ide.button("Kursa başla").click();
  await expect(title(page)).toHaveText("1. İlk programın");
  const example = page.getByRole("group", { name: "Örnek 1", exact: true });
  await expect(example.locator(".token-keyword").first()).toHaveText("fonksiyon");
  await button(example, "Düzenleyicide aç").click();
  await ide.press("F5");
  await expect(ide.output).toHaveText(await example.locator(".printed pre").innerText());

  await replaceText(ide.editor, "başla 1.");
  await ide.press("Control+s");
  await expect(page.locator(".saved-state")).toHaveText("Kaydedildi");
  await button(example, "Düzenleyicide aç").click();
  await expect(page.locator(".tab.selected")).toHaveText("kurs/ornek-1-1_2.tpd");
  expect(await ide.read("kurs/ornek-1-1.tpd")).toBe("başla 1.");
});

test("lessons are reached by keyboard, and the place in one survives a reload", async ({ ide, page }) => {
  await ide.open("başla 1.");
  await ide.press("Alt+k");
  await expect(page.locator(".reader .lesson")).toBeFocused();
  await expect(ide.button("Önceki ders")).toHaveAttribute("aria-disabled", "true");
  await ide.press("Shift+Tab", "Enter");
  await expect(title(page)).toHaveText("2. Değişkenler");
  const heading = page.getByRole("heading", { name: "Alıştırmalar" });
  await heading.scrollIntoViewIfNeeded();
  await expect(heading).toBeInViewport();
  await page.reload();
  await expect(heading).toBeInViewport();

  await ide.button("Dersler").press("Enter");
  await expect(page.locator(".lesson-list [aria-current=true]")).toBeFocused();
  await ide.press("ArrowDown", "Enter");
  await expect(title(page)).toHaveText("3. Klavyeden okumak");
  await expect(title(page)).toBeInViewport();
});

test("an exercise is failed, mended, solved and remembered", async ({ ide, page }) => {
  await ide.visit();
  const exercise = await beginExercise(page, "Klavyeden okumak", "Doğum günü kartı");
  await button(exercise, "Kontrol et").click();
  const firstCase = exercise.locator(".failed").first();
  await expect(firstCase.locator(".given pre")).toHaveText("Elif\n15");
  await expect(firstCase.locator(".wanted mark")).toHaveText("Artık 16 yaşındasın.");
  await expect(firstCase.locator(".found pre")).toHaveText("İyi ki doğdun Elif!");
  await expect(exercise.getByText("Çözüldü")).toBeHidden();

  await replaceText(ide.editor, solution("dogum-gunu-karti.right"));
  await expect(exercise.getByText("eski hâline")).toBeVisible();
  await ide.press("Control+b", "Control+Shift+Enter");
  await expect(exercise.locator(".verdict.success")).toBeInViewport();
  await expect(page.locator(".exercise-bar [role=status]")).toContainText("Tebrikler");
  await expect(ide.editor).toBeFocused();
  await expect(page.locator(".saved-state")).toHaveText("Kaydedildi");
  expect(await ide.read("kurs/dogum-gunu-karti.tpd")).toBe(solution("dogum-gunu-karti.right"));

  await ide.press("Alt+w");
  await page.reload();
  await expect(exercise.getByText("Çözüldü")).toBeVisible();
  await button(exercise, "Çözümümü aç").click();
  await ide.expectText(solution("dogum-gunu-karti.right"));
  await button(exercise, "Baştan başla").click();
  await button(page.getByRole("dialog"), "Baştan başla").click();
  await expect(ide.editor).toContainText("kutlamayı tamamla");
  await ide.press("Control+z");
  await ide.expectText(solution("dogum-gunu-karti.right"));
  await ide.button("Dersler").click();
  await expect(page.locator(".lesson-list [aria-current=true]")).toContainText("1/4");
});

test("a check explains errors and endless loops, and keeps markup as text", async ({ ide, page, edition }) => {
  await ide.visit();
  const exercise = await beginExercise(page, "İlk programın", "Kapıdaki not");
  const check = async (words: string, ...lines: string[]) => {
    await replaceText(ide.editor, program(...lines));
    await button(page.locator(".exercise-bar"), "Kontrol et").click();
    await expect(exercise.locator(".assessment")).toContainText(words);
  };
  const goToLine = async (line: number) => {
    await button(exercise, `${line}. satıra git`).click();
    await expect(ide.editor).toBeFocused();
    await expect(page.locator(".status-bar")).toContainText(`${line}:5`);
  };
  await check("deneyemedim", "ekrana bilinmeyen yaz.");
  await goToLine(2);
  await check("çalışırken hata", "d tamsayı[2] olsun.", "1 ile 3 arasındaki i için d[i] <- i.");
  await goToLine(3);
  await check("süre doldu", "doğru oldukça {}");
  await check("çok fazla çıktı", 'doğru oldukça ekrana "yine ve yine" yaz.');
  await check("<b>kalın</b>", 'ekrana "<b>kalın</b>" yaz.');
  await expect(page.locator("body b")).toHaveCount(0);

  // The browser edition no longer needs its server.
  await ide.edition.stop();
  await button(exercise, "Kontrol et").click();
  if (edition === "local") await expect(page.getByRole("alert")).toContainText("Bağlantı yok");
  await expect(button(exercise, "Kontrol et")).toHaveAttribute("aria-disabled", "false");
});

test("the sample's files are put into the folder, but never over the student's", async ({ ide, page }) => {
  await ide.visit();
  const exercise = await beginExercise(page, "Dosyalar", "Çalma listesi");
  const offer = button(page.locator(".exercise-bar"), "Dosyaları klasöre koy");
  await offer.click();
  await expect(offer).toBeHidden();
  await replaceText(ide.editor, solution("calma-listesi.right"));
  await ide.press("F5");
  await expect(ide.output).toHaveText(await exercise.locator(".printed pre").innerText());

  await ide.write("şarkılar.txt", "benim şarkım");
  await button(exercise, "Dosyaları klasöre koy").click();
  await expect(page.locator(".banner")).toContainText("dokunmadım");
  expect(await ide.read("şarkılar.txt")).toBe("benim şarkım");
});

test("the English page says that the lessons are Turkish, and marks them so", async ({ ide, page }) => {
  await ide.visit();
  await ide.button("Kursa başla").click();
  await expect(page.locator(".lesson .turkish-only")).toBeHidden();
  await ide.button("English").click();
  await expect(page.locator(".lesson").getByText("The lessons are in Turkish only.")).toBeVisible();
  await expect(ide.button("Open in the editor")).toBeVisible();
  await expect(title(page)).toHaveAttribute("lang", "tr");
});
