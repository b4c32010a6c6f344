/** Writes each part that an app lacks, and says what to add to those that it has. */
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { readApp, textOf, type App } from "./app.js";
import { installLint } from "./lint.js";
import {
  AUTH_FILE,
  betterAuthLines,
  findFile,
  fit,
  PARTS,
  pathFor,
  STOCK_RESTART,
  templateText,
  type Part,
} from "./parts.js";
import { optionLine, publicList } from "./public-list.js";

export function init(folder: string, print: (line: string) => void): void {
  const app = readApp(folder);
  if (!app) {
    throw new Error(
      "Run this in a Next.js app that uses the App Router: beside package.json and app or src/app.",
    );
  }
  const { listed, closed } = publicList(folder, app);
  const auth = findFile(app, AUTH_FILE);
  const authCode = auth ? textOf(join(folder, app.root, auth)) : "";
  const parts = PARTS.filter((part) => !(part.isOfAuthjs && app.usesBetterAuth));
  const chores = parts.flatMap((part) => install(folder, app, part, listed, print) ?? []);
  if (app.usesBetterAuth && !authCode.includes(".guards(")) {
    chores.unshift(
      `Add the plugin to Better Auth:\n\n${indented(betterAuthLines(optionLine(listed)))}`,
    );
  }
  const lint = installLint(folder, print);
  if (lint) chores.push(lint);
  if (auth && /anteroom-authjs["']/.test(authCode) && !authCode.includes("publicPaths")) {
    const place = posix.join(app.root, auth);
    chores.push(`Add to the \`anteroom\` options in ${place}:\n\n    ${optionLine(listed)}`);
  }
  const restart = findFile(app, STOCK_RESTART);
  if (restart) chores.push(`Delete ${posix.join(app.root, restart)}: the package has its own.`);
  if (!app.files.some((path) => path.startsWith("app/layout."))) {
    chores.push("The app has no app/layout. Move dashboard and error beside your root layout.");
  }
  if (!hasSettings(folder)) {
    chores.push(
      "Put the settings into .env.local. `anteroom dev` prints them, and so does\n" +
        "`anteroom client add ID --nextjs APP_URL`.",
    );
  }
  const unlisted = listed.filter((entry) => !authCode.includes(entry));
  if (!authCode.includes("publicPaths")) {
    print(
      `\nPublic:  ${listed.join(", ") || "nothing"}\nPrivate: ${some(closed)}, and whatever you add`,
    );
    print("List in publicPaths any page for visitors, and any route that another service calls.");
  } else if (unlisted.length > 0) {
    print(`\nNot in publicPaths, and so private: ${some(unlisted)}`);
  }
  for (const chore of chores) print(`\n${chore}`);
  print(`\n${chores.length > 0 ? "Then" : "Now"} start the app and open /dashboard.`);
}

/** Returns what is left for the user to do. */
function install(
  folder: string,
  app: App,
  part: Part,
  listed: string[],
  print: (line: string) => void,
) {
  const template = templateText(part).replace(/publicPaths: .*/, () => optionLine(listed));
  const existing = findFile(app, part.rivals);
  const path = existing ?? pathFor(app, part);
  const [shown, file] = [posix.join(app.root, path), join(folder, app.root, path)];
  if (!existing) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, fit(template, app, path), { flag: "wx" });
    print(`Wrote  ${shown}`);
    return undefined;
  }
  print(`Kept   ${shown}`);
  if (path.startsWith("pages/")) {
    return `${shown} is in the way, and the package works only in the App Router. Move it aside and run init again.`;
  }
  if (part.wired.test(textOf(file))) return undefined;
  const lines = fit(part.addition ?? template, app, path).trimEnd();
  return `Add to ${shown}, in place of anything that does the same:\n\n${indented(lines)}`;
}

function indented(lines: string): string {
  return lines.replace(/^(?=.)/gm, "    ");
}

function some(paths: string[]): string {
  const shown = paths.length > 12 ? [...paths.slice(0, 10), `${paths.length - 10} more`] : paths;
  return shown.join(", ");
}

function hasSettings(folder: string): boolean {
  const files = [".env", ".env.local", ".env.development", ".env.development.local"];
  return files.some((name) => textOf(join(folder, name)).includes("AUTH_ANTEROOM_ID"));
}
