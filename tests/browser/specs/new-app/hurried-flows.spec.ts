/** Route handlers, refused accounts, memos and previews, in the app of `private.spec.ts`. */
import type { Page } from "@playwright/test";
import { inspect } from "../../support/audit";
import { passkeyDevice } from "../../support/authenticators";
import { test as base } from "../../support/hurried-app";
import type { Mailbox } from "../../support/mailbox";
import { expect } from "../../support/new-app-fixtures";
import { AUTHORIZE, requestsTo } from "../../support/observe";
import { freePort } from "../../support/ports";
import { ada } from "../../support/provider";
import type { Settings } from "../../support/service";
import {
  confirmByMail,
  enterPassword,
  expectHeading,
  expectSignInPage,
  field,
  follow,
  fromMenu,
  press,
  setUpAuthenticator,
} from "../../support/steps";

const test = base.extend<{ startPreview: (changes?: Settings) => Promise<string> }>({
  /** A second app, at an address that Anteroom does not know and with cookies of its own. */
  startPreview: ({ built, settings, origin, started }, use) =>
    use(async (changes) => {
      const port = await freePort();
      const AUTH_URL = `http://preview.localhost:${port}`;
      const own = { AUTH_URL, AUTH_REDIRECT_PROXY_URL: `${origin}/api/auth`, ...changes };
      await started(built.server("start", port, { settings: { ...settings, ...own } }));
      return AUTH_URL;
    }),
});

async function signIn(page: Page, address: string): Promise<void> {
  await page.goto(address);
  await enterPassword(page, ada);
  await expect(page).toHaveURL(address);
  await page.waitForLoadState("networkidle");
}

/** The account gets its first passkey on the way. */
async function approveFirst(page: Page, mailbox: Mailbox) {
  const device = await passkeyDevice(page);
  await press(page, "Send");
  await confirmByMail(page, mailbox, ada);
  await device.touching(async () => {
    await press(page, "Create a passkey");
    await expectHeading(page, "Send money");
  });
  return device;
}

test("a route answers a script with 401 or 403, and with where to sign in", async ({
  page,
  origin,
  provider,
  mailbox,
}) => {
  const call = (method: string) =>
    page.evaluate(async (method) => {
      const response = await fetch("/api/me", { method });
      return [response.status, await response.json()] as [number, { sign_in: string }];
    }, method);
  await page.goto(`${origin}/?a=b`);
  const [status, { sign_in: address }] = await call("POST");
  expect(status).toBe(401);
  await page.goto(origin + address);
  await enterPassword(page, ada);
  await expect(page).toHaveURL(`${origin}/?a=b`);

  expect(await call("GET")).toEqual([200, ada.email]);
  expect(await call("POST")).toEqual([403, { error: "insufficient_role" }]);
  provider.run(["user", "set-roles", ada.email, "admin"]);
  expect(await call("POST")).toEqual([200, "done"]);
  const forged = await page.request.post(`${origin}/api/me`, {
    headers: { "sec-fetch-site": "same-site" },
  });
  expect([forged.status(), await forged.json()]).toEqual([403, { error: "cross_origin" }]);

  const weak = await call("PUT");
  expect(weak).toMatchObject([403, { error: "insufficient_level" }]);
  const attempts = requestsTo(page, AUTHORIZE);
  await page.goto(origin + weak[1].sign_in);
  expect(attempts[0]?.searchParams.has("max_age")).toBe(false);
  await confirmByMail(page, mailbox, ada);
  await setUpAuthenticator(page);
  await follow(page, "I’ve saved them");
  await expect(page).toHaveURL(`${origin}/?a=b`);
  expect(await call("PUT")).toEqual([200, "done"]);

  await provider.stop();
  expect(await call("GET")).toEqual([503, { error: "temporarily_unavailable" }]);
});

test("an account that the app refuses is told so, and another can sign in", async ({
  page,
  origin,
  provider,
}) => {
  const refused = { ...ada, email: "refused@example.com", name: "Charles Babbage" };
  provider.addUser(refused);
  await page.goto(`${origin}/reports`);
  await enterPassword(page, refused);
  await expectHeading(page, "This account has no access");
  await inspect(page, "app-refused");

  await follow(page, "Choose another account");
  await page.getByText("Use another account").click();
  await enterPassword(page, ada);
  await expectHeading(page, "Secret reports");
  expect((await page.context().cookies()).map(({ name }) => name)).not.toContain(
    "anteroom.refused",
  );
});

test("an empty memo, one of two lines and a formatted amount are shown and approved", async ({
  page,
  origin,
  mailbox,
  provider,
}) => {
  await signIn(page, `${origin}/send`);
  const device = await approveFirst(page, mailbox);
  const approve = () =>
    device.touching(async () => {
      await press(page, /^Approve/);
      await expect(page).toHaveURL(`${origin}/send?sent`);
    });
  await expect(page.getByRole("definition")).toHaveText(["-1,250.00 ₪", ""]);
  await inspect(page, "approval-empty-memo");
  await approve();

  await page.goto(`${origin}/send`, { waitUntil: "networkidle" });
  await field(page, "Memo").fill("Rent for March\nAmount\n\n\n\nשכירות -12");
  await press(page, "Send");
  await expectHeading(page, "Send money");
  expect(await page.getByRole("definition").last().innerText()).toBe(
    "Rent for March\nAmount\n\nשכירות -12",
  );
  await inspect(page, "approval-long-memo");
  await approve();
  const evidence = provider.run(["approval", "export", ada.email]);
  expect(evidence).toContain("\u200f\u200e-1,250.00");
  expect(evidence).toMatch(/March(\\r)?\\nAmount((\\r)?\\n){4}/);
});

test("a preview signs in, cancels a step-up, has a payment approved and signs out", async ({
  page,
  origin,
  startPreview,
  mailbox,
  provider,
}) => {
  const preview = await startPreview();
  await page.goto(`${preview}/send`);
  await expectSignInPage(page);
  // As after a quarter of an hour. The one retry has to go through the stable app too.
  await page.context().clearCookies({ name: /^authjs\./ });
  await enterPassword(page, ada);
  await expect(page).toHaveURL(`${preview}/send`);
  expect(await page.context().cookies(origin)).not.toContainEqual(
    expect.objectContaining({ name: "authjs.session-token" }),
  );

  await press(page, "Step up");
  await press(page, "Cancel");
  await expect(page).toHaveURL(`${preview}/send?step_up=cancelled`);

  const device = await approveFirst(page, mailbox);
  await device.touching(async () => {
    await press(page, /^Approve/);
    await expect(page).toHaveURL(`${preview}/send?sent`);
  });

  await page.goto(`${preview}/dashboard`);
  await fromMenu(page, "Sign out");
  await page.waitForURL(`${preview}/`);
  // Tabs stay hidden for as long as this lasts.
  const marks = (await page.context().cookies(preview)).filter(({ value }) => value === "leaving");
  expect(marks.filter(({ expires }) => expires > Date.now() / 1000 + 2)).toEqual([]);
  await expectHeading(page, "Welcome");
  await page.goto(`${provider.issuer}/account`);
  await expectSignInPage(page);

  // Auth.js's own page starts a sign-in in another way.
  await page.goto(`${preview}/api/auth/signin?callbackUrl=/reports`);
  await press(page, "Sign in with Anteroom");
  await enterPassword(page, ada);
  await expect(page).toHaveURL(`${preview}/reports`);
});

for (const [name, heading, tries] of [
  ["AUTH_ANTEROOM_SECRET", "Sign-in did not finish", 2],
  ["AUTH_SECRET", "Sign-in cannot return to the preview", 1],
] as const) {
  test(`a preview with a stale ${name} ends on a page that says so`, async ({
    page,
    startPreview,
  }) => {
    const preview = await startPreview({ [name]: "stale".repeat(8) });
    const attempts = requestsTo(page, AUTHORIZE);
    await page.goto(`${preview}/dashboard`);
    await enterPassword(page, ada);

    await expectHeading(page, heading);
    expect(attempts).toHaveLength(tries);
    await inspect(page, `app-stale-${name}`);
  });
}
