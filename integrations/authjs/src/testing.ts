/** For an app's Playwright tests. It works only against `anteroom dev`. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "@playwright/test";
import type { Level } from "./step-up.js";

interface Where {
  /** Default: `AUTH_ANTEROOM_ISSUER`, or else `http://localhost:9000`. */
  issuer?: string;
}

/** An organization that does not exist yet is made, with an owner of its own. */
export interface TestMembership {
  slug: string;
  name?: string;
  /** Default: `member`. */
  roles?: string[];
  /** They come as one more role, whose name begins with `test-`. */
  permissions?: string[];
  /** The organization's policy, for all its members. */
  minLevel?: Level;
}

export interface SignInAsOptions extends Where {
  /** Default: a new address, so that tests share no user. One that has an account signs that in. */
  email?: string;
  name?: string;
  roles?: string[];
  /** What the session claims. No factor is set up for it. Default: `pwd`. */
  level?: Level;
  metadata?: Record<string, unknown>;
  privateMetadata?: Record<string, unknown>;
  organizations?: TestMembership[];
  /** The app's address, with its `basePath`. Default: Playwright's `baseURL`. */
  app?: string;
  /** The page to end on. Default: the app's `signedInPath`. */
  path?: string;
}

export interface TestUser {
  id: string;
  email: string;
  name: string;
  /** Of a user whom `signInAs` has made. */
  password: string;
}

export interface Mail {
  subject: string;
  text: string;
  /** What its button leads to. */
  link?: string;
  /** Of a sign-up. */
  code?: string;
}

const PASSWORD = "a password only for tests";
const MISPLACED = "Call addPasskey once for a page, within five minutes of its signInAs.";
const MAIL_WAIT_MS = 10_000;
/** Enough for `next dev` to compile a route, and less than a test's usual 30 seconds. */
const PAGE_WAIT_MS = 20_000;

function issuerOf({ issuer = process.env.AUTH_ANTEROOM_ISSUER }: Where): string {
  return (issuer ?? "http://localhost:9000").replace(/\/$/, "");
}

function read(issuer: string, status: number, body: string): unknown {
  if (status === 200) return JSON.parse(body);
  if (status === 400)
    throw new Error(`Anteroom refused: ${(JSON.parse(body) as { error: string }).error}`);
  throw new Error(
    `${issuer} answered ${status}. These helpers work only against \`anteroom dev\`.`,
  );
}

/** Makes the user, and signs the page in to the app as them. */
export async function signInAs(page: Page, options: SignInAsOptions = {}): Promise<TestUser> {
  const { email = `user-${crypto.randomUUID()}@example.com`, app = "", path } = options;
  const { roles, level, metadata, privateMetadata, organizations } = options;
  const name = options.name ?? (options.email ? undefined : "Test User");
  const issuer = issuerOf(options);
  const data = {
    email,
    name,
    password: PASSWORD,
    roles,
    level,
    metadata,
    private_metadata: privateMetadata,
    organizations,
  };
  // This shares the page's cookies.
  const answer = await page.request.post(`${issuer}/dev/sign-in`, { data });
  const user = read(issuer, answer.status(), await answer.text()) as Omit<TestUser, "password">;

  // Or the sign-in would end where the last one did.
  await page.context().clearCookies({ name: /authjs\.callback-url$/ });
  const callbackUrl = path?.replace(/^\/?/, "/");
  const query = callbackUrl ? `?${new URLSearchParams({ callbackUrl }).toString()}` : "";
  const landing = await page.goto(`${app.replace(/\/$/, "")}/api/auth/restart${query}`);
  if (new URL(page.url()).origin === issuer || (landing?.status() ?? 0) >= 500) {
    throw new Error(`The sign-in stopped at ${page.url()}: ${await page.title()}`);
  }
  return { ...user, password: PASSWORD };
}

/** The newest mail to the address, with these words in its subject. It waits ten seconds for one. */
export async function lastMail(
  to: string,
  options: Where & { subject?: string } = {},
): Promise<Mail> {
  const issuer = issuerOf(options);
  const query = new URLSearchParams({ to, subject: options.subject ?? "" });
  const deadline = Date.now() + MAIL_WAIT_MS;
  while (Date.now() < deadline) {
    const answer = await fetch(`${issuer}/dev/last-mail?${query.toString()}`);
    const mail = read(issuer, answer.status, await answer.text()) as Mail | null;
    if (mail) return mail;
    await sleep(100);
  }
  throw new Error(`No such mail has come for ${to}. All mail is at ${issuer}/dev/mail.`);
}

export interface Passkey {
  /** Waits for Anteroom to ask for an approval or a step-up, gives it, and comes back to the app. */
  approve: () => Promise<void>;
}

/** Gives the user of `signInAs` a passkey in this page, which must be Chromium's. */
export async function addPasskey(page: Page, options: Where = {}): Promise<Passkey> {
  const [issuer, before] = [issuerOf(options), page.url()];
  const browser = await page.context().newCDPSession(page);
  await browser.send("WebAuthn.enable");
  const adding = browser.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
      automaticPresenceSimulation: false,
    },
  });
  const { authenticatorId } = await adding.catch((cause: unknown) => {
    throw new Error(MISPLACED, { cause });
  });
  // Left on, it would sign in by autofill wherever a test expects the sign-in page.
  const touch = (enabled: boolean) =>
    browser.send("WebAuthn.setAutomaticPresenceSimulation", { authenticatorId, enabled });
  const press = async (ceremony: "create" | "get", isDone: () => Promise<unknown>) => {
    const button = page.locator(`[data-passkey=${ceremony}] button`);
    await button.waitFor({ timeout: PAGE_WAIT_MS }).catch(async (cause: unknown) => {
      const shown = `${page.url()}: ${await page.title()}`;
      throw new Error(`Anteroom did not ask for a passkey. The page is ${shown}`, { cause });
    });
    await touch(true);
    await button.click();
    await isDone();
    await touch(false);
  };

  await page.goto(`${issuer}/account/security`);
  if (page.url() !== `${issuer}/account/security`) throw new Error(MISPLACED);
  const added = page
    .locator("[data-passkey-row]")
    .nth(await page.locator("[data-passkey-row]").count());
  await press("create", () => added.waitFor({ timeout: PAGE_WAIT_MS })).catch((cause: unknown) => {
    throw new Error(MISPLACED, { cause });
  });
  await page.goto(before);
  return { approve: () => press("get", () => page.waitForURL((url) => url.origin !== issuer)) };
}
