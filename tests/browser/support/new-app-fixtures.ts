/** The README's commands, run once. Further apps borrow the packages that they installed. */
import { mkdir, mkdtemp, rm, symlink } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "@playwright/test";
import { Dev } from "./dev";
import { expect, test as base, stopAndKeepLog } from "./fixtures";
import { quickStart } from "./manual";
import { NewApp, shell } from "./new-app";
import { anteroomBinary, repository } from "./paths";
import { freePort } from "./ports";
import type { Service } from "./service";

interface Fixtures {
  /** Starts a server, and stops it when the test ends. */
  started: (server: Service) => Promise<Service>;
}

interface WorkerFixtures {
  /** All but the last command, which would not return. */
  quickStarted: { app: NewApp; dev: Dev; checkout: string };
}

export const INSTALLING = { scope: "worker", timeout: 900_000 } as const;

/* eslint no-empty-pattern: off -- Playwright reads a fixture's needs from this pattern. */
export const test = base.extend<Fixtures, WorkerFixtures>({
  quickStarted: [
    async ({}, use) => {
      const folder = await mkdtemp(join(tmpdir(), "anteroom-quick-start-"));
      const checkout = await cloneWithBinary(join(folder, "anteroom"));
      const dev = new Dev(await freePort(), checkout);
      try {
        await dev.start();
        await shell(checkout, quickStart().slice(0, -1).join("\n"));
        await use({ app: new NewApp(join(folder, "my-app")), dev, checkout });
      } finally {
        await dev.stop();
        await rm(folder, { recursive: true });
      }
    },
    INSTALLING,
  ],

  started: async ({}, use, info) => {
    const servers: Service[] = [];
    await use(async (server) => {
      servers.push(server);
      await server.start();
      return server;
    });
    for (const [index, server] of servers.entries()) {
      await stopAndKeepLog(server, `next-${index}`, info);
    }
  },
});

export { expect };

/** The working tree as it is after `cargo run -- dev`. */
async function cloneWithBinary(checkout: string): Promise<string> {
  await mkdir(join(checkout, "target/debug"), { recursive: true });
  const files = "git ls-files -z --cached --others --exclude-standard";
  await shell(
    repository,
    `${files} | tar -c --null --ignore-failed-read -T - | tar -xC '${checkout}'`,
  );
  await symlink(anteroomBinary, join(checkout, "target/debug/anteroom"));
  return checkout;
}

/** A list that grows with each error in this page's console, where `next dev` shows the server's. */
export function errorsOn(page: Page): string[] {
  const errors: string[] = [];
  page.on("console", (message) => {
    // An empty app has no icon.
    const isIcon = message.location().url.endsWith("/favicon.ico");
    if (message.type() === "error" && !isIcon) errors.push(message.text());
  });
  return errors;
}
