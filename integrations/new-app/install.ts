/** Making the app, and putting the package into it. */
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { readApp } from "../authjs/src/init/app";
import { repository, run } from "./run";

/** Its choices are spelt out, since `--yes` alone takes those that the user made last time. */
export const CREATE = "create-next-app@16.4.3 --empty --yes --ts --app --eslint --use-npm".split(
  " ",
);

interface Manifest {
  version?: string;
  scripts?: Partial<Record<string, string>>;
  dependencies?: Partial<Record<string, string>>;
}

export function manifestOf(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Manifest;
}

export function create(folder: string): void {
  mkdirSync(dirname(folder), { recursive: true });
  run(dirname(folder), "npx", "--yes", ...CREATE, folder);
}

/** Before anything is changed. */
export function checkApp(folder: string): void {
  if (!readApp(folder)) {
    throw new Error(`${folder} is neither empty nor a Next.js app that uses the App Router.`);
  }
  const { next = "", "next-auth": authjs = "" } = manifestOf(folder).dependencies ?? {};
  const major = (range: string) => Number(/^[~^]?(\d+)\./.exec(range)?.[1]);
  if (major(next) < 16) throw new Error(`The app has Next.js ${next}. Upgrade it to 16 first.`);
  if (major(authjs) < 5) {
    throw new Error(
      `The app has next-auth ${authjs}. Remove it first: the package brings version 5.`,
    );
  }
}

export function installPackage(folder: string): void {
  const { version = "" } = manifestOf(join(repository, "integrations/authjs"));
  run(repository, "npm", "pack", "--silent", "-w", "anteroom-authjs", "--pack-destination", folder);
  const tarball = `./anteroom-authjs-${version}.tgz`;
  const locks = { pnpm: "pnpm-lock.yaml", yarn: "yarn.lock", bun: "bun.lock" };
  const [other] = Object.entries(locks).find(([, lock]) => existsSync(join(folder, lock))) ?? [];
  if (other) run(folder, other, "add", tarball, "next-auth@5.0.0-beta.32");
  else run(folder, "npm", "install", "--no-audit", "--no-fund", tarball);
}
