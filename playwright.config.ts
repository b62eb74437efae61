import { defineConfig } from "@playwright/test";
import { launchOptions } from "./test/support/chromium.ts";

export default defineConfig({
  testDir: "test/browser",
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  // Only for a browser that has stopped painting: see test/support/stalls.ts.
  retries: 1,
  reporter: "list",
  // Timeouts only catch a hang: no test measures speed.
  timeout: 150_000,
  expect: { timeout: 30_000 },
  use: { launchOptions: await launchOptions(), viewport: { width: 1280, height: 900 } },
});
