// What only the page of `tpdc ide` has: a server that can stop, and a token.
import { once } from "node:events";
import { createServer } from "node:http";
import { expect } from "@playwright/test";
import { test } from "./ide";

test("the page goes on when a stopped server is started again", async ({ ide, page }) => {
  await ide.open("başla 1.");
  await ide.edition.stop();
  await expect(page.locator(".banner")).toContainText("Bağlantı kesildi");
  await ide.press("End", "ArrowLeft");
  await page.keyboard.type(" + x");
  await ide.edition.start();
  await expect(page.locator(".banner")).toHaveCount(0);
  await expect(page.locator(".underline-error")).toHaveText("x");
  await ide.press("Control+s");
  await expect.poll(() => ide.read()).toBe("başla 1 + x.");
});

test("an address without the token says what to do", async ({ ide, page }) => {
  await page.goto(new URL(await ide.edition.start()).origin);
  await expect(page.getByRole("alert")).toContainText("adresin tamamını aç");
});

test("whatever takes the port of a stopped server is sent neither the token nor any text", async ({ ide, page }) => {
  await ide.open("başla 1.");
  await ide.edition.stop();
  await expect(page.locator(".banner")).toContainText("Bağlantı kesildi");
  const heard: string[] = [];
  const stranger = createServer(({ url, headers }, response) => {
    heard.push(`${url?.replace(/=[0-9a-f]{32}$/, "")} ${headers.authorization}`);
    response.end('{ "run": "1", "proof": "2" }');
  });
  await once(stranger.listen(Number(new URL(page.url()).port), "127.0.0.1"), "listening");
  await ide.press("!", "Control+s", "F5");
  await expect.poll(() => heard.length).toBeGreaterThan(3);
  stranger.close().closeAllConnections();
  expect(new Set(heard)).toEqual(new Set(["/hello?challenge undefined"]));
  await ide.edition.start();
  await ide.press("Control+s");
  await expect.poll(() => ide.read()).toBe("!başla 1.");
});
