import { defineConfig } from "@playwright/test";
import browserSuite from "../browser/playwright.config";

export default defineConfig({ ...browserSuite, testDir: ".", workers: 1, projects: [{}] });
