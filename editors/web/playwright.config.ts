// The browser tests run one at a time, in the Chromium that CHROMIUM names or that is on the PATH.
import { execFileSync } from "node:child_process";
import { defineConfig } from "@playwright/test";

const onPath = () =>
  execFileSync("sh", ["-c", "command -v chromium || command -v chromium-browser"], { encoding: "utf8" }).trim();

export default defineConfig({
  testDir: "tests",
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1280, height: 760 },
    actionTimeout: 20_000,
    launchOptions: { executablePath: process.env.CHROMIUM ?? onPath(), args: ["--disable-gpu", "--disable-quic"] },
  },
});
