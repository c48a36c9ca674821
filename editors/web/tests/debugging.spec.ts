// Stepping through a program and looking at its variables.
import { expect } from "@playwright/test";
import { program, test } from "./ide";

test("stepping forward and back moves the mark, the values and the output", async ({ ide, page }) => {
  await ide.open(program("d tamsayı[3] olsun.", "d[2] <- 7.", "ekrana d[2] yaz.", "d[1] <- 8."));
  const cells = ide.variable("d").locator(".box");
  const step = async (button: string, line: string) => {
    await ide.button(button).click();
    await expect(page.locator(".current-line")).toHaveText(line);
  };
  await page.locator(".cm-lineNumbers").getByText("3", { exact: true }).click();
  await step("Adım adım", "d[2] <- 7.");
  await expect(cells).toHaveText(["?", "?", "?"]);
  await expect(ide.variable("d").locator(".index")).toHaveText(["1", "2", "3"]);
  await step("İleri", "ekrana d[2] yaz.");
  await expect(cells).toHaveText(["?", "7", "?"]);
  await expect(ide.variable("d").locator(".changed")).toHaveText("7");
  await step("İleri", "d[1] <- 8.");
  await expect(ide.output).toHaveText("7");
  await step("Geri", "ekrana d[2] yaz.");
  await expect(ide.output.locator(".future")).toHaveText("7");
  await step("Geri", "d[2] <- 7.");
  await expect(cells).toHaveText(["?", "?", "?"]);
});

test("a call is stepped into and out of", async ({ ide, page }) => {
  await ide.open(
    program("a tamsayı olsun.", "a <- 4.", "a <- kare(a).", "ekrana a yaz.") +
      "fonksiyon kare(tamsayı n -> tamsayı) {\n    n * n ver.\n}\n",
  );
  await ide.press("ArrowDown", "ArrowDown", "ArrowDown", "F9", "Control+F5");
  await ide.button("İçine gir").click();
  await expect(ide.variable("n")).toHaveText("4");
  await page.locator(".calls").getByText("ana").click();
  await expect(ide.variable("a")).toHaveText("4");
  await expect(page.locator(".current-line")).toHaveText("a <- kare(a).");
  await ide.button("Dışına çık").click();
  await expect(page.locator(".calls")).not.toContainText("kare");
});

test("an error stops the program with its matrices, lists and records on view", async ({ ide, page }) => {
  await ide.open(
    program(
      "m tamsayı[2][3] olsun.",
      "l liste olsun.",
      "k kayıt {yazı ad, tamsayı yaş} olsun.",
      "m[2][1] <- 5.",
      "l <- [1, 2].",
      "yaş @ k <- 15.",
      "ekrana l, k, m[1][1] yaz.",
    ),
  );
  await ide.button("Adım adım").click();
  await ide.button("Sürdür").click();
  await expect(page.locator(".debugger")).toHaveAttribute("data-reason", "error");
  await expect(ide.variable("m").locator(".grid tr").last().locator(".box")).toHaveText(["5", "?", "?"]);
  await expect(ide.variable("l").locator(".link")).toHaveText(["1", "2"]);
  await expect(ide.variable("k").locator("tr")).toHaveText(['ad""', "yaş15"]);
  await expect(ide.button("İleri")).toBeDisabled();
  await expect(ide.button("Geri")).toBeEnabled();
});

test("an endless loop is paused, and an edit ends the debugging", async ({ ide, page }) => {
  await ide.open(program("n tamsayı olsun.", "n <- 0.", 'ekrana "başladı\\n" yaz.', "n >= 0 oldukça n <- n + 1."));
  await ide.button("Adım adım").click();
  await ide.button("Sürdür").click();
  await expect(ide.output).toHaveText("başladı");
  await ide.button("Duraklat").click();
  await expect(ide.variable("n")).toHaveText(/^\d+$/);
  await ide.editor.press("Enter");
  await expect(page.locator(".debugger")).toBeHidden();
  await expect(page.locator(".current-line")).toHaveCount(0);
});

test("in a narrow window the sidebar makes room, unless it is asked back or shows a lesson", async ({ ide, page }) => {
  const sidebar = page.locator(".sidebar");
  await ide.open(program("ekrana 1 yaz."));
  await ide.press("Control+F5");
  await expect(sidebar).toBeHidden();
  await ide.press("Shift+F5");
  await expect(sidebar).toBeVisible();
  await ide.press("Control+F5");
  await ide.button("Yan bölme").click();
  await expect(sidebar).toBeVisible();
  await ide.button("Yan bölme").click();
  await expect(sidebar).toBeHidden();
  await ide.press("Shift+F5", "Alt+k", "Control+F5");
  await expect(page.locator(".debugger")).toBeVisible();
  await expect(sidebar).toBeVisible();
});

test("stepping from the start reaches a read, whose answer can be typed at once", async ({ ide, page }) => {
  await ide.open(program("n tamsayı olsun.", "klavyeden n oku.", "ekrana n yaz."));
  await ide.press("Control+F5");
  for (const line of ["başla ana().", "n tamsayı olsun."]) {
    await expect(page.locator(".current-line")).toHaveText(line);
    await ide.press("F6");
  }
  await expect(ide.input).toBeFocused();
  await page.keyboard.type("12\n");
  await ide.press("F6");
  await expect(ide.variable("n")).toHaveText("12");
  await expect(page.locator(".output .origin")).toHaveText("ödev.tpd");
});
