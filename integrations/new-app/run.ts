import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

export const repository = resolve(import.meta.dirname, "../..");

/** Less what `npm run` has set, which would point another npm at this repository. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package_|config_(local_)?prefix$)/.test(name),
  ),
) as NodeJS.ProcessEnv;

/** Shows what the command prints. */
export function run(cwd: string, command: string, ...args: string[]): void {
  const { status, error } = spawnSync(command, args, {
    cwd,
    env,
    stdio: ["ignore", "inherit", "inherit"],
  });
  if (status !== 0)
    throw new Error(`\`${command} ${args.join(" ")}\` failed. ${error?.message ?? ""}`);
}
