// Which variables the debugger lists.
import { expect } from "@playwright/test";
import { test } from "./ide";

test("a Volcan variable that is read from the keyboard is listed once", async ({ ide, page }) => {
  await ide.open("tarattur a;\nbastur a;\n", "ödev.volcan");
  await ide.press("ArrowDown", "F9", "Control+F5");
  await ide.input.fill("1");
  await ide.input.press("Enter");
  await expect(page.locator(".current-line")).toHaveText("bastur a;");
  await expect(ide.variable("a")).toHaveText(["doğru"]);
});
