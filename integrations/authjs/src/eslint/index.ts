/** The mistakes that the proxy cannot catch, as errors of the app's lint. It needs no types. */
import type { Linter } from "eslint";
import { awaitedGuard } from "./awaited-guard.js";
import { guardedAction } from "./guarded-action.js";
import { noGuardInLayout } from "./no-guard-in-layout.js";

const rules = {
  "awaited-guard": awaitedGuard,
  "guarded-action": guardedAction,
  "no-guard-in-layout": noGuardInLayout,
};

/** An entry for `eslint.config.mjs`. Name the app's own guards in `settings.anteroom.guards`. */
const config: Linter.Config = {
  name: "anteroom",
  plugins: { anteroom: { meta: { name: "anteroom-authjs" }, rules } },
  rules: Object.fromEntries(Object.keys(rules).map((name) => [`anteroom/${name}`, "error"])),
};

export default config;
