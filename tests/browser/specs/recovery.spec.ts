/** The three requests that wait, from the page that asks for what is lost to the app. */
import type { Page } from "@playwright/test";
import { audit } from "../support/audit";
import { passkeyDevice } from "../support/authenticators";
import { expect, test } from "../support/fixtures";
import type { Mailbox } from "../support/mailbox";
import { ada, type Provider } from "../support/provider";
import {
  confirmByMail,
  enterPassword,
  expectDashboard,
  expectHeading,
  field,
  follow,
  openAccount,
  openProvenAccount,
  press,
  setUpAuthenticator,
  signIn,
} from "../support/steps";

const moved = { ...ada, email: "countess@example.com" };

test.slow();
test.beforeEach(async ({ page, app, provider }) => {
  provider.addUser(ada);
  await signIn(page, app, ada);
});

async function check(page: Page, name: string, heading: string): Promise<void> {
  await expectHeading(page, heading);
  await audit(page, name);
}

async function waitItOut(page: Page, provider: Provider, mailbox: Mailbox, to: string) {
  await expectHeading(page, "Check your email");
  await page.goto(await mailbox.link(to, /Confirm your/));
  await provider.bringHousekeepingForward();
  await press(page, "Start the wait");
  await expectHeading(page, "Your request is waiting");
  await expect(() => mailbox.take(ada.email, /was carried out$/)).toPass({ timeout: 100_000 });
}

test.describe("with short waits", () => {
  test.use({ providerSettings: { ANTEROOM_FACTOR_WAIT: "3s", ANTEROOM_ADDRESS_WAIT: "3s" } });

  test("a lost mailbox is replaced", async ({ page, app, provider, mailbox, newBrowser }) => {
    await openAccount(page, provider);
    await follow(page, "Change address");
    await follow(page, "Lost this mailbox?");
    await field(page, "New email").fill(moved.email);
    await press(page, "Send the link");
    await waitItOut(page, provider, mailbox, moved.email);

    await signIn(await newBrowser(), app, moved);
  });

  test("lost passkeys are removed, and a new one is made", async ({
    page,
    app,
    provider,
    mailbox,
    newBrowser,
  }) => {
    const lost = await passkeyDevice(page);
    await openProvenAccount(page, provider, mailbox, ada);
    await lost.touching(async () => {
      await press(page, "Add a passkey");
      await expect(page.locator("[data-passkey-row]")).toHaveCount(1);
    });

    const phone = await newBrowser();
    await signIn(phone, app, ada);
    await follow(phone, "Card");
    await follow(phone, "Lost your passkeys?");
    await check(phone, "lost-passkeys", "Lost your passkeys?");
    await press(phone, "Ask to remove your passkeys");
    await waitItOut(phone, provider, mailbox, ada.email);

    const device = await passkeyDevice(phone);
    await phone.goto(`${app.origin}/card`);
    await device.touching(async () => {
      await confirmByMail(phone, mailbox, ada);
      await press(phone, "Create a passkey");
      await expectHeading(phone, "Your card");
    });
  });

  test("a lost authenticator is turned off", async ({
    page,
    app,
    provider,
    mailbox,
    newBrowser,
  }) => {
    await openProvenAccount(page, provider, mailbox, ada);
    await setUpAuthenticator(page);

    const phone = await newBrowser();
    await phone.goto(`${app.origin}/dashboard`);
    await enterPassword(phone, ada);
    await follow(phone, "Lost your phone and recovery codes?");
    await check(phone, "lost-authenticator", "Lost your authenticator?");
    await press(phone, "Ask to turn off two-step verification");
    await waitItOut(phone, provider, mailbox, ada.email);

    await signIn(phone, app, ada);
  });
});

test("the owner sees a thief's request everywhere, and cancels it", async ({
  page,
  app,
  provider,
  mailbox,
  newBrowser,
}) => {
  const thief = await newBrowser();
  await signIn(thief, app, ada);
  await thief.goto(`${provider.issuer}/recover/mailbox`);
  await check(thief, "lost-mailbox", "Lost your mailbox?");
  await field(thief, "New email").fill(moved.email);
  await press(thief, "Send the link");
  await thief.goto(await mailbox.link(moved.email, /^Confirm your/));
  await check(thief, "start-the-wait", "Start the wait?");
  await press(thief, "Start the wait");
  await check(thief, "request-waiting", "Your request is waiting");

  await openAccount(page, provider);
  await audit(page, "account-with-request");
  await page.goto(await mailbox.link(ada.email, /is waiting$/));
  await check(page, "cancel-request", "Cancel this request?");

  const phone = await newBrowser();
  await phone.goto(`${app.origin}/dashboard`);
  await enterPassword(phone, ada);
  await check(phone, "request-at-sign-in", "A change to your account is waiting");
  await press(phone, /^Cancel the request/);
  await expectHeading(phone, "Request cancelled");
  await follow(phone, "Continue");
  await expectDashboard(phone, ada);

  await press(page, "Cancel the request");
  await expectHeading(page, "Nothing to cancel");
});

test("a confirmation ends on the button that was pressed", async ({ page, provider, mailbox }) => {
  const device = await passkeyDevice(page);
  await openAccount(page, provider, "Security");
  await press(page, "Add a passkey");
  await confirmByMail(page, mailbox, ada);
  await check(page, "add-passkey", "Add a passkey");
  await device.touching(async () => {
    await press(page, "Add a passkey");
    await expectHeading(page, "Security");
  });

  await page.context().clearCookies();
  await page.goto(`${provider.issuer}/login`);
  await enterPassword(page, ada);
  await follow(page, "Security");
  await page.locator("[data-passkey-row]").getByRole("link", { name: "Remove" }).click();
  await press(page, "Remove passkey");
  await check(page, "passkey-for-a-change", "Use your passkey");
  await device.touching(async () => {
    await press(page, "Use a passkey");
    await expectHeading(page, "Remove this passkey?");
  });
  await audit(page, "remove-passkey");
  await press(page, "Remove passkey");
  await expect(page.getByRole("status")).toContainText("Passkey removed");
});
