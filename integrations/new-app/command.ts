/** `npm run new-app -- DIR`: from a running `anteroom dev` to an app that signs in through it. */
import { existsSync, readdirSync, statSync } from "node:fs";
import { relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { runningDev } from "./dev";
import { checkApp, create, installPackage } from "./install";
import { register } from "./register";
import { run } from "./run";

const USAGE = `Usage: npm run new-app -- DIR [--url APP_URL]

Makes a Next.js app in DIR, or takes the one that is there. It installs anteroom-authjs, registers
the app with the running \`anteroom dev\`, puts the settings into .env.local and runs init.

  --url APP_URL   The app's address, with its basePath. Default: http://localhost:3000, or what
                  AUTH_URL, the dev script and next.config say`;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { url: { type: "string" }, help: { type: "boolean", short: "h" } },
    allowPositionals: true,
  });
  const [given, ...rest] = positionals;
  if (values.help) {
    console.log(USAGE);
    return;
  }
  if (!given || rest.length > 0) throw new Error(`Name one folder.\n\n${USAGE}`);
  if (values.url !== undefined && !/^https?:\/\/[^\s?#]+$/.test(values.url)) {
    throw new Error("--url takes the app's address, like http://localhost:3000.");
  }
  // npm runs a script in the repository's root, wherever it was called.
  const here = process.env.INIT_CWD ?? process.cwd();
  const folder = resolve(here, given);
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw new Error(`${folder} is a file.`);

  const dev = await runningDev();
  const isNew = !existsSync(folder) || readdirSync(folder).every((name) => name === ".git");
  if (isNew) create(folder);
  checkApp(folder);
  installPackage(folder);
  const address = register(dev, folder, values.url);
  run(folder, process.execPath, "node_modules/anteroom-authjs/dist/init/command.js", "init");

  const path = relative(here, folder);
  console.log(`\n  cd ${/^[\w./-]+$/.test(path) ? path : JSON.stringify(path)} && npm run dev\n`);
  console.log(`The page is at ${address}/dashboard, and its mail at ${dev.issuer}/dev/mail.`);
}

main().catch((error: unknown) => {
  console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
});
