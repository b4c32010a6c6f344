/** Adds the package's rules to the app's ESLint config, the one file that `init` edits. */
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { textOf } from "./app.js";

const IMPORT = 'import anteroom from "anteroom-authjs/eslint";';
const LIST_START = /^(?:export default|const eslintConfig =) (?:defineConfig\()?\[\r?\n/m;

/** Returns what is left for the user to do. */
export function installLint(folder: string, print: (line: string) => void): string | undefined {
  const name = ["js", "mjs", "cjs", "ts", "mts"]
    .map((ending) => `eslint.config.${ending}`)
    .find((name) => existsSync(join(folder, name)));
  if (!name) {
    return (
      "Nothing catches an unguarded action until the app has ESLint. Run `npm install -D eslint " +
      "eslint-config-next`, and write eslint.config.mjs:\n\n" +
      `    ${IMPORT}\n    import next from "eslint-config-next";\n\n    export default [anteroom, ...next];`
    );
  }
  const config = textOf(join(folder, name));
  if (config.includes("anteroom-authjs/eslint")) {
    print(`Kept   ${name}`);
  } else if (LIST_START.test(config) && /^import /m.test(config)) {
    const newline = config.includes("\r\n") ? "\r\n" : "\n";
    const edited = config
      .replace(LIST_START, `$&  anteroom,${newline}`)
      .replace(/^import /m, `${IMPORT}${newline}$&`);
    writeFileSync(join(folder, name), edited);
    print(`Added  the rules for guards to ${name}`);
  } else {
    return `Add to ${name}:\n\n    ${IMPORT}\n\n    // In its list:\n    anteroom,`;
  }
  return undefined;
}
