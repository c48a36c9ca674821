// The browser tests run one at a time, in the Chromium that CHROMIUM names or that is on the PATH. Each edition is a
// project, once on a laptop and once on a phone.
import { execFileSync } from "node:child_process";
import { defineConfig } from "@playwright/test";
import { SCHOOL, type Options } from "./tests/ide";

const onPath = () =>
  execFileSync("sh", ["-c", "command -v chromium || command -v chromium-browser"], { encoding: "utf8" }).trim();

const phone = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };

export default defineConfig<Options>({
  testDir: "tests",
  workers: 1,
  forbidOnly: true,
  reporter: "list",
  timeout: 120_000,
  expect: { timeout: 20_000 },
  use: {
    viewport: { width: 1366, height: 657 },
    actionTimeout: 20_000,
    launchOptions: {
      executablePath: process.env.CHROMIUM ?? onPath(),
      args: ["--disable-gpu", "--disable-quic", "--no-proxy-server", `--host-resolver-rules=MAP ${SCHOOL} 127.0.0.1`],
    },
  },
  projects: (["local", "site"] as const).flatMap((edition) => [
    {
      name: edition,
      use: { edition },
      testIgnore: ["phone.spec.ts", edition === "site" ? "local.spec.ts" : "site.spec.ts"],
    },
    { name: `${edition}-phone`, use: { edition, ...phone }, testMatch: "phone.spec.ts" },
  ]),
});
