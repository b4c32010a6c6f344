import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "@playwright/test";
import { audit } from "../support/audit";
import { passkeyDevice } from "../support/authenticators";
import { expect, test } from "../support/fixtures";
import { askApp, AUTHORIZE, CALLBACK, requestsTo, sessionCookies } from "../support/observe";
import { ada } from "../support/provider";
import {
  confirmByMail,
  enterCode,
  enterPassword,
  expectDashboard,
  expectHeading,
  follow,
  openProvenAccount,
  press,
  setUpAuthenticator,
  signIn,
  signOut,
} from "../support/steps";

test.beforeEach(async ({ page, app, provider }) => {
  provider.addUser(ada);
  await signIn(page, app, ada);
});

async function showPin(page: Page): Promise<void> {
  await expectHeading(page, "Your card");
  await press(page, "Show my PIN");
}

const expectPin = (page: Page) => expect(page.getByRole("status")).toContainText("Your PIN is");

test("a user with only a password is led to enrol, and then sees the card", async ({
  page,
  mailbox,
}) => {
  const attempts = requestsTo(page, AUTHORIZE);
  await follow(page, "Card");
  await confirmByMail(page, mailbox, ada);
  await expectHeading(page, "Protect your account first");
  await setUpAuthenticator(page);
  await follow(page, "I’ve saved them");

  await showPin(page);
  await expectPin(page);
  expect(attempts.map(({ searchParams }) => Object.fromEntries(searchParams))).toMatchObject([
    { acr_values: "mfa", max_age: "300" },
  ]);
});

test("a passkey is enough by itself", async ({ page, app, mailbox }) => {
  const device = await passkeyDevice(page);
  await follow(page, "Card");
  await confirmByMail(page, mailbox, ada);
  await device.touching(async () => {
    await press(page, "Create a passkey");
    await expectHeading(page, "Your card");
  });
  await signOut(page, app);
  await signIn(page, app, ada);

  await follow(page, "Card");
  await expectHeading(page, "Use your passkey");
  await device.touching(async () => {
    await press(page, "Use a passkey");
    await showPin(page);
  });
  await expectPin(page);
});

test("a code does not meet a demand for a passkey", async ({ page, app, provider, mailbox }) => {
  await openProvenAccount(page, provider, mailbox, ada);
  await setUpAuthenticator(page);
  const device = await passkeyDevice(page);

  await page.goto(`${app.origin}/api/auth/restart?level=phr&within=300&callbackUrl=/dashboard`);
  await expectHeading(page, "Protect your account first");
  await device.touching(async () => {
    await press(page, "Create a passkey");
    await expectDashboard(page, ada);
  });
  await expect(page.getByTestId("level")).toHaveText("phr");
});

test("cancelling leads back into the app, which can tell, and the page stays shut", async ({
  page,
  app,
}) => {
  const callbacks = requestsTo(page, CALLBACK);
  await follow(page, "Card");
  await press(page, "Cancel");

  await expectDashboard(page, ada);
  await expect(page.getByRole("status")).toContainText("You cancelled");
  expect(callbacks.map((url) => url.searchParams.get("error"))).toEqual([
    "unmet_authentication_requirements",
  ]);
  const cookies = await sessionCookies(page);
  expect((await askApp(app, "/dashboard", cookies)).status).toBe(200);
  for (const path of ["/card", "/card?step_up=cancelled"]) {
    expect((await askApp(app, path, cookies)).status).toBe(307);
  }
  await follow(page, "Card");
  await expectHeading(page, "Confirm that it’s you");
});

for (const removed of [["acr_values"], ["acr_values", "state"]]) {
  test(`taking ${removed.join(" and ")} out of the request gains nothing`, async ({
    page,
    app,
  }) => {
    const attempts = requestsTo(page, AUTHORIZE);
    const callbacks = requestsTo(page, CALLBACK);
    await follow(page, "Card");
    await expectHeading(page, "Confirm that it’s you");

    const edited = new URL(String(attempts[0]));
    for (const name of removed) edited.searchParams.delete(name);
    await page.goto(edited.href);

    expect(callbacks.map((url) => url.searchParams.has("code"))).toEqual([true]);
    await expectHeading(page, "Confirm that it’s you");
    expect((await askApp(app, "/card", await sessionCookies(page))).status).toBe(307);
  });
}

test.describe("with a short window", () => {
  const WINDOW_SECONDS = 15;
  test.use({ appSettings: { CARD_WITHIN_SECONDS: String(WINDOW_SECONDS) } });

  test("a form left open asks for the factors again before the action runs", async ({
    page,
    app,
    provider,
    mailbox,
  }) => {
    await openProvenAccount(page, provider, mailbox, ada);
    const { authenticator, recoveryCodes } = await setUpAuthenticator(page);
    await signOut(page, app);
    await page.goto(`${app.origin}/card`);
    await enterPassword(page, ada);
    await enterCode(page, await authenticator.code());
    await expectHeading(page, "Your card");

    await sleep((WINDOW_SECONDS + 1) * 1000);
    await showPin(page);
    await expectHeading(page, "Confirm that it’s you");
    await enterPassword(page, ada);
    await expectHeading(page, "Enter your code");
    await audit(page, "step-up-code");
    await enterCode(page, recoveryCodes[0] ?? "");
    await showPin(page);
    await expectPin(page);
  });
});

test.describe("with passkeys off", () => {
  test.use({ providerSettings: { ANTEROOM_PASSKEYS: "off" } });

  test("a demand for one comes back as an error, once", async ({ page, app }) => {
    const callbacks = requestsTo(page, CALLBACK);
    await page.goto(`${app.origin}/api/auth/restart?level=phr&within=300`);

    await expectHeading(page, "Sign-in did not finish");
    expect(callbacks.map((url) => url.searchParams.get("error"))).toEqual([
      "unmet_authentication_requirements",
    ]);
  });
});
