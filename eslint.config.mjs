import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

const browserScripts = "assets/static/**/*.js";

export default defineConfig(
  globalIgnores([
    "**/{target,node_modules,.next,dist,out}/",
    "**/next-env.d.ts",
    "**/generated.ts",
  ]),
  js.configs.recommended,
  { ignores: [browserScripts], languageOptions: { globals: globals.node } },
  { files: [browserScripts], languageOptions: { globals: globals.browser } },
  { files: ["**/*.{ts,tsx,mts}"], extends: [typescript.configs.recommended] },
  {
    // Only the workspace is sure to have its dependencies, and so its types, installed.
    files: ["{benches/guarded-page,integrations,tests/browser,tests/promises}/**/*.{ts,tsx}"],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: {
      parserOptions: {
        project: ["./tsconfig.json", "./tests/browser/stock-app/tsconfig.json"],
        tsconfigRootDir: import.meta.dirname,
      },
    },
    rules: {
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/no-floating-promises": [
        "error",
        { allowForKnownSafeCalls: [{ from: "package", package: "node:test", name: "test" }] },
      ],
      "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
);
