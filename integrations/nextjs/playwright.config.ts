import { defineConfig } from "@playwright/test";

// Start `anteroom dev` and the app first, as the README says.
export default defineConfig({
  testDir: "e2e",
  outputDir: "out/results",
  use: {
    baseURL: process.env.AUTH_URL ?? "http://localhost:3000",
    launchOptions: { executablePath: process.env.CHROMIUM_BIN },
  },
});
