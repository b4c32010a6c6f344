/** A server process that a test starts, stops and reads the output of. */
import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";

export type Settings = Record<string, string>;

export interface Launch {
  command: string;
  args: string[];
  cwd: string;
  settings: Settings;
  readyUrl: string;
  /** Default: 200. */
  readyStatus?: number;
  /** For a command that starts further processes, which then end with it. */
  hasChildren?: boolean;
}

const START_TIMEOUT_MS = 90_000;

/** The given settings and no others, so that nothing in the developer's shell reaches a test. */
export function environment(settings: Settings): NodeJS.ProcessEnv {
  return { PATH: process.env.PATH, NODE_ENV: "production", ...settings };
}

export class Service {
  output = "";
  #child?: ChildProcess;

  constructor(private readonly launch: Launch) {}

  async start(): Promise<void> {
    const { command, args, cwd, settings, readyUrl, readyStatus = 200, hasChildren } = this.launch;
    const child = spawn(command, args, { cwd, env: environment(settings), detached: hasChildren });
    this.#child = child;
    child.on("error", (error) => (this.output += error.message));
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (chunk) => (this.output += String(chunk)));
    }

    const deadline = Date.now() + START_TIMEOUT_MS;
    while ((await statusOf(readyUrl)) !== readyStatus) {
      if (!this.#running || Date.now() > deadline) {
        await this.stop();
        throw new Error(`${command} did not start:\n${this.output}`);
      }
      await sleep(50);
    }
  }

  /** Without warning, as in a crash. */
  async stop(): Promise<void> {
    if (!this.#child?.pid || !this.#running) return;
    process.kill(this.launch.hasChildren ? -this.#child.pid : this.#child.pid, "SIGKILL");
    await once(this.#child, "exit");
  }

  get #running(): boolean {
    return this.#child?.exitCode === null && this.#child.signalCode === null;
  }
}

function statusOf(url: string): Promise<number | undefined> {
  return fetch(url).then(
    (response) => response.status,
    () => undefined,
  );
}
