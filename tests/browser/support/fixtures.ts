/** Every test gets its own mailbox, provider and app, and fails on any CSP violation. */
import { randomBytes } from "node:crypto";
import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  test as base,
  expect,
  type BrowserContext,
  type Page,
  type TestInfo,
} from "@playwright/test";
import { App, appOrigin } from "./app";
import { writePseudoLanguage } from "./languages";
import { Mailbox } from "./mailbox";
import { OpenIdStandIn } from "./openid-stand-in";
import { apps } from "./paths";
import { freePort } from "./ports";
import { Provider, type Client } from "./provider";
import type { Service, Settings } from "./service";

interface Options {
  appName: keyof typeof apps;
  appSettings: Settings;
  providerSettings: Settings;
  /** More arguments for `client add`. */
  clientArgs: string[];
  withGoogle: boolean;
}

interface Fixtures {
  folder: string;
  mailbox: Mailbox;
  google: OpenIdStandIn;
  provider: Provider;
  appPort: number;
  client: Client;
  app: App;
  /** What the browser's console said about the CSP or a script's failure. Must end empty. */
  complaints: string[];
  /** A page in a browser that shares no cookies with the others. */
  newBrowser: () => Promise<Page>;
}

/* eslint no-empty-pattern: off -- Playwright reads a fixture's needs from this pattern. */
export const test = base.extend<Options & Fixtures>({
  appName: ["example", { option: true }],
  appSettings: [{}, { option: true }],
  providerSettings: [{}, { option: true }],
  clientArgs: [[], { option: true }],
  withGoogle: [false, { option: true }],

  folder: async ({}, use) => {
    const folder = await mkdtemp(join(tmpdir(), "anteroom-browser-"));
    await use(folder);
    await rm(folder, { recursive: true });
  },

  mailbox: async ({}, use) => {
    const mailbox = new Mailbox();
    await mailbox.open();
    await use(mailbox);
    await mailbox.close();
  },

  google: async ({}, use) => {
    const google = new OpenIdStandIn(await freePort());
    await use(google);
    google.stop();
  },

  provider: async ({ folder, mailbox, google, withGoogle, providerSettings }, use, info) => {
    const provider = new Provider(await freePort(), folder, {
      ANTEROOM_SMTP_URL: mailbox.url,
      ANTEROOM_LANGUAGES_DIR: writePseudoLanguage(folder),
      ...(withGoogle && google.asGoogle),
      ...providerSettings,
    });
    if (withGoogle) await google.start(`${provider.issuer}/login/google/callback`);
    await provider.start();
    await use(provider);
    await stopAndKeepLog(provider, "provider", info);
  },

  appPort: async ({}, use) => use(await freePort()),

  client: ({ provider, appPort, clientArgs }, use) =>
    use(provider.addClient("ledger", appOrigin(appPort), clientArgs)),

  app: async ({ provider, client, appPort, appName, appSettings }, use, info) => {
    const app = new App(appPort, apps[appName], {
      AUTH_SECRET: randomBytes(32).toString("hex"),
      AUTH_ANTEROOM_ISSUER: provider.issuer,
      AUTH_ANTEROOM_ID: client.client_id,
      AUTH_ANTEROOM_SECRET: client.client_secret,
      ...appSettings,
    });
    await app.start();
    await use(app);
    await stopAndKeepLog(app, "app", info);
  },

  complaints: async ({}, use) => {
    const complaints: string[] = [];
    await use(complaints);
    expect(complaints).toEqual([]);
  },

  context: async ({ context, complaints }, use) => {
    listen(context, complaints);
    await use(context);
  },

  newBrowser: async ({ browser, complaints }, use) => {
    const contexts: BrowserContext[] = [];
    await use(async () => {
      const context = await browser.newContext();
      contexts.push(context);
      listen(context, complaints);
      return context.newPage();
    });
    await Promise.all(contexts.map((context) => context.close()));
  },
});

export { expect };

function listen(context: BrowserContext, complaints: string[]): void {
  context.on("console", (message) => {
    if (/Content.Security.Policy/i.test(message.text())) complaints.push(message.text());
  });
  context.on("weberror", (failure) => {
    // The app's own error page is reached by way of an exception.
    if (failure.page()?.url().startsWith("http://localhost:"))
      complaints.push(failure.error().message);
  });
}

export async function stopAndKeepLog(
  service: Service,
  name: string,
  info: TestInfo,
): Promise<void> {
  await service.stop();
  if (info.status !== "passed") await writeFile(info.outputPath(`${name}.log`), service.output);
}
