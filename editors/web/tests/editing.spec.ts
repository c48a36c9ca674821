// Writing a program, with the help of the language server.
import { expect } from "@playwright/test";
import { program, test } from "./ide";

test("a program typed into a new file is indented, saved and run", async ({ ide, page }) => {
  await ide.visit();
  await ide.press("Alt+n");
  await page.keyboard.type("kareler\n");
  await expect(ide.editor).toBeFocused();
  await ide.expectText("fonksiyon ana() {\n    \n}\n\nbaşla ana().\n");
  await ide.press("Control+a");
  await page.keyboard.type('fonksiyon ana() {\n1 ile 3 arasındaki n için\nekrana n * n, ";" yaz.\nekrana "son" yaz.');
  await ide.press("Control+End");
  await page.keyboard.type("\nbaşla ana().\n");
  const text = program("1 ile 3 arasındaki n için", '    ekrana n * n, ";" yaz.', 'ekrana "son" yaz.');
  await ide.expectText(text);
  await ide.press("F5");
  await expect(ide.output).toHaveText("1;4;9;son");
  await expect(ide.phase).toHaveText("Program bitti");
  await expect.poll(() => ide.read("kareler.tpd")).toBe(text);
});

test("an error is fixed from its marker", async ({ ide, page }) => {
  await ide.open(program("toplam tamsayı olsun.", "toplam <- 1.", "ekrana toplam, toplan yaz."));
  await expect(page.locator(".underline-error")).toHaveText("toplan");
  await expect(ide.problems).toContainText("Hata: 1");
  await page.locator(".problem-sign.error").click();
  await expect(ide.problems.locator("ins")).toHaveText("toplam");
  await ide.button("Düzelt").click();
  await ide.expectText(program("toplam tamsayı olsun.", "toplam <- 1.", "ekrana toplam, toplam yaz."));
  await expect(ide.problems).toBeHidden();
  await expect(page.locator(".problem-sign")).toHaveCount(0);
});

test("words are coloured the Turkish way, and an unfinished string is marked", async ({ ide, page }) => {
  await ide.open('İÇİN doğal sayı sayı "tam ! \\"" "yarım\n! yaz');
  await expect(page.locator(".token-keyword")).toHaveText(["İÇİN"]);
  await expect(page.locator(".token-type")).toHaveText(["doğal sayı"]);
  await expect(page.locator(".token-string")).toHaveText(['"tam ! \\""']);
  await expect(page.locator(".token-unfinished")).toHaveText(['"yarım']);
});

test("a snippet is completed without its Turkish letters", async ({ ide, page }) => {
  await ide.open(program(""));
  await ide.press("ArrowDown", "End");
  await page.keyboard.type("eger");
  await page.getByRole("option", { name: /^eğer/ }).last().click();
  await expect(ide.editor).toContainText("eğer");
  await expect(page.locator(".cm-snippetField").first()).toBeVisible();
  await expect(ide.editor).not.toContainText("$");
});

test("a name is described, found and renamed, and the text tidied up", async ({ ide, page }) => {
  await ide.open(program("ölçü tamsayı olsun.", "ölçü<-1.", "      ekrana ölçü yaz.", "1."));
  await expect(ide.problems).toContainText("Uyarı: 1");
  await ide.press("ArrowDown", "ArrowDown", "Home", "ArrowRight", "Shift+F1");
  await expect(page.locator(".cm-tooltip")).toContainText("tamsayı");
  await ide.press("F12");
  await expect(page.locator(".status-bar")).toContainText("2:9");
  await ide.press("F2");
  await page.getByLabel("Yeni ad").fill("boy");
  await ide.press("Enter");
  await expect(page.getByRole("dialog")).toHaveCount(0);
  await ide.button("Biçimlendir").click();
  await ide.expectText(program("boy tamsayı olsun.", "boy <- 1.", "ekrana boy yaz.", "1."));
});

test("a description that was asked for comes even if the editor is redrawn before the answer", async ({
  ide,
  page,
  edition,
}) => {
  test.skip(edition === "site", "Only a socket's answer can be held back.");
  const held: (() => void)[] = [];
  await page.routeWebSocket(/lsp/, (socket) => {
    const server = socket.connectToServer();
    socket.onMessage((message) => {
      if (String(message).includes("textDocument/hover")) held.push(() => server.send(message));
      else server.send(message);
    });
  });
  await ide.open(program("ölçü tamsayı olsun.", "ölçü <- 1.", "ekrana ölçü yaz.", "1."));
  await expect(ide.problems).toContainText("Uyarı: 1");
  await ide.press("ArrowDown", "ArrowDown", "Home", "ArrowRight", "Shift+F1");
  await expect.poll(() => held.length).toBe(1);
  await page.setViewportSize({ width: 1100, height: 700 });
  await page.evaluate(() => new Promise((drawn) => setTimeout(() => requestAnimationFrame(drawn), 200)));
  for (const release of held) release();
  await expect(page.locator(".cm-tooltip")).toContainText("tamsayı");
  await ide.press("ArrowDown");
  await expect(page.locator(".cm-tooltip")).toHaveCount(0);
});

test("Turkish letters have buttons, and the keyboard can leave the editor", async ({ ide }) => {
  await ide.open("");
  await ide.button("ğ").click();
  await ide.press("Escape", "Tab");
  await expect(ide.button("ç")).toBeFocused();
  await ide.press("End", "Enter");
  await ide.expectText("ğÜ");
  await expect(ide.editor).toBeFocused();
});

test("the language, theme and text size are remembered, and messages follow the language", async ({ ide, page }) => {
  await ide.open(program("ekrana bilinmeyen yaz."));
  const message = ide.problems.locator(".text");
  const turkish = await message.innerText();
  await ide.button("Yazıyı büyüt").click();
  await ide.button("Açık veya koyu görünüm").click();
  await ide.button("English").click();
  await expect(message).not.toHaveText(turkish);
  await page.reload();
  await expect(ide.button("Run")).toBeVisible();
  await expect(page.locator("html")).toHaveAttribute("data-theme", "dark");
  await expect(ide.editor).toHaveCSS("font-size", "17px");
});

test("a block can be typed with its closing brace", async ({ ide, page }) => {
  await ide.open("");
  await page.keyboard.type('fonksiyon ana() {\neğer 2 > 1 {\ndoğruysa: ekrana "{", 1 yaz.\n}\n}\nbaşla ana().\n');
  await ide.expectText(program("eğer 2 > 1 {", '    doğruysa: ekrana "{", 1 yaz.', "}"));
});
