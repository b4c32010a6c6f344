/** An app as `create-next-app` makes it. */
import { execFile } from "node:child_process";
import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join, relative } from "node:path";
import { promisify } from "node:util";
import type { ESLint } from "eslint";
import { CREATE } from "../../../integrations/new-app/install";
import { Service, type Settings } from "./service";

export type Mode = "dev" | "start";

/** Runs commands as a developer would, and returns what they printed. */
export async function shell(cwd: string, script: string): Promise<string> {
  // Set by the `npm test` around us, these would point the inner npm at this repository.
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_(registry|cache)$)|AUTH_|ANTEROOM_|NODE_ENV$|INIT_CWD$)/.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    NEXT_TELEMETRY_DISABLED: "1",
    // Otherwise create-next-app takes the choices that this machine's user made last time.
    CI: "1",
    npm_config_prefer_offline: "true",
  } as unknown as NodeJS.ProcessEnv;
  // A build must not starve the other worker, whose tokens last only seconds.
  const running = promisify(execFile)("nice", ["-n", "5", "bash", "-euc", `exec 2>&1\n${script}`], {
    cwd,
    env,
  });
  running.child.stdin?.end();
  try {
    return (await running).stdout;
  } catch (cause) {
    throw new Error(`${script}\n${(cause as { stdout: string }).stdout}`, { cause });
  }
}

export class NewApp {
  constructor(readonly folder: string) {}

  /** A further app as `new-app` makes one, which borrows this one's packages. */
  async another(folder: string, ...flags: string[]): Promise<NewApp> {
    const create = CREATE.filter((word) => word !== "--ts" || !flags.includes("--js"));
    await shell(
      folder,
      ["npx --yes", ...create, "other --skip-install --disable-git", ...flags].join(" "),
    );
    const other = new NewApp(join(folder, "other"));
    await other.run(
      `cp -al '${this.folder}/node_modules' . && cp '${this.folder}'/package*.json .`,
    );
    return other;
  }

  run(script: string): Promise<string> {
    return shell(this.folder, script);
  }

  /** What fails `npm run lint`, each as its file and its rule. */
  async lintErrors(): Promise<string[]> {
    await this.run("! npm run lint -- --quiet --format json --output-file .next/lint.json");
    const files = JSON.parse(await this.read(".next/lint.json")) as ESLint.LintResult[];
    return files.flatMap(({ filePath, messages }) =>
      messages.map(({ ruleId }) => `${relative(this.folder, filePath)} ${String(ruleId)}`),
    );
  }

  read(path: string): Promise<string> {
    return readFile(join(this.folder, path), "utf8");
  }

  /** A text of `null` deletes the file. */
  async write(files: Record<string, string | null>): Promise<void> {
    for (const [path, text] of Object.entries(files)) {
      const file = join(this.folder, path);
      await mkdir(dirname(file), { recursive: true });
      await (text === null ? rm(file) : writeFile(file, text));
    }
  }

  async edit(path: string, old: string | RegExp, replacement: string): Promise<void> {
    const text = await this.read(path);
    const edited = text.replace(old, replacement);
    if (edited === text) throw new Error(`${path} does not hold ${String(old)}:\n${text}`);
    await this.write({ [path]: edited });
  }

  /** `npm run dev` or `npm run start`. Its settings come from the app's `.env.local`. */
  server(
    mode: Mode,
    port: number,
    { basePath = "", settings }: { basePath?: string; settings?: Settings } = {},
  ): Service {
    return new Service({
      command: "npm",
      args: ["run", mode, "--", "--hostname", "localhost", "--port", String(port)],
      cwd: this.folder,
      settings: {
        NODE_ENV: mode === "dev" ? "development" : "production",
        NEXT_TELEMETRY_DISABLED: "1",
        NODE_OPTIONS: "--dns-result-order=ipv4first",
        ...settings,
      },
      // It passes by the proxy, so it answers however the app is set up.
      readyUrl: `http://127.0.0.1:${port}${basePath}/_next/static/ready`,
      readyStatus: 404,
      hasChildren: true,
    });
  }
}
