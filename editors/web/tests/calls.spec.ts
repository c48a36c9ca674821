// The debugger's list of calls, and what they return.
import { expect } from "@playwright/test";
import { program, test } from "./ide";

test("calls show their arguments, and a return shows its value, also after a step back", async ({ ide, page }) => {
  const returned = page.getByRole("list", { name: "Verilen değerler" }).getByRole("listitem");
  await ide.open(
    "fonksiyon çarpım(tamsayı n -> tamsayı) {\n    eğer n { 1 ise:\n        1 ver. }\n    n * çarpım(n - 1) ver.\n}\n" +
      program("ekrana çarpım(3) yaz.", "ekrana 0 yaz."),
  );
  await ide.press("ArrowDown", "ArrowDown", "F9", "Control+F5");
  await expect(page.locator(".calls span")).toHaveText(["çarpım(1)", "çarpım(2)", "çarpım(3)", "ana()", "başla"]);
  await expect(returned).toHaveCount(0);
  await ide.button("Dışına çık").click();
  await expect(returned).toHaveText(["çarpım(1) → 1", "çarpım(2) → 2", "çarpım(3) → 6"]);
  await ide.button("İleri").click();
  await expect(returned).toHaveCount(0);
  await ide.button("Geri").click();
  await expect(returned.last()).toHaveText("çarpım(3) → 6");
});

test("there is a list of variables only while there are variables", async ({ ide, page }) => {
  await ide.open(program("n tamsayı olsun."));
  await ide.press("Control+F5");
  await expect(page.locator(".variables")).toHaveText("Burada henüz değişken yok.");
  await expect(page.locator(".debugger dl")).toHaveCount(0);
  await ide.button("İleri").click();
  await ide.button("İleri").click();
  await expect(page.locator(".debugger dl dd")).toHaveText(["?"]);
});
