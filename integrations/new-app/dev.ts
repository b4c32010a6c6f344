/** The `anteroom dev` that runs in this repository. */
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseEnv } from "node:util";
import { repository } from "./run";

const SETTINGS = ".anteroom-dev/env";

export interface Dev {
  issuer: string;
  /** Runs a command of Anteroom's against it, and returns the JSON that it prints. */
  ask: (...args: string[]) => unknown;
}

export function settingsIn(file: string): Partial<Record<string, string>> {
  return existsSync(file) ? parseEnv(readFileSync(file, "utf8")) : {};
}

export async function runningDev(): Promise<Dev> {
  const issuer = settingsIn(join(repository, SETTINGS)).ANTEROOM_ISSUER;
  const ready =
    issuer &&
    (await fetch(`${issuer}/readyz`, { signal: AbortSignal.timeout(5_000) }).catch(() => null));
  if (!issuer || !ready || !ready.ok) {
    throw new Error(
      `Anteroom is not running. Start \`cargo run -- dev\` in ${repository}, and leave it running.`,
    );
  }
  const binary =
    ["debug", "release"]
      .map((profile) =>
        resolve(repository, process.env.CARGO_TARGET_DIR ?? "target", profile, "anteroom"),
      )
      .find((path) => existsSync(path)) ?? "anteroom";
  // Settings in the shell would outrank the file's, and may be a real deployment's.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith("ANTEROOM_")),
  ) as NodeJS.ProcessEnv;

  const ask = (...args: string[]): unknown => {
    const options = { cwd: repository, env, encoding: "utf8" } as const;
    const { status, stdout, stderr, error } = spawnSync(
      binary,
      ["--env-file", SETTINGS, "--json", ...args],
      options,
    );
    if (status !== 0) throw new Error(error?.message ?? stderr.replace(/^error: /, "").trim());
    return JSON.parse(stdout);
  };
  return { issuer, ask };
}
