import { defineConfig } from "@playwright/test";
import { launchOptions } from "./support/chromium";

export default defineConfig({
  testDir: "specs",
  outputDir: "out/results",
  reporter: "list",
  forbidOnly: true,
  // Each test starts servers of its own, so any number of workers is safe; one suits two cores.
  workers: 1,
  fullyParallel: true,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  use: { launchOptions: launchOptions(), actionTimeout: 30_000, navigationTimeout: 60_000 },
});
