/** The pages that stand between a thief and an account, each audited. */
import type { Page } from "@playwright/test";
import { audit } from "../support/audit";
import { passkeyDevice } from "../support/authenticators";
import { expect, test } from "../support/fixtures";
import { ada } from "../support/provider";
import {
  choosePassword,
  confirmByMail,
  enterPassword,
  expectDashboard,
  expectHeading,
  field,
  follow,
  openAccount,
  openProvenAccount,
  openResetLink,
  press,
  setUpAuthenticator,
  signIn,
} from "../support/steps";

test.slow();

const renewed = { ...ada, password: "a quite different set of words" };

async function check(page: Page, name: string, heading: string): Promise<void> {
  await expectHeading(page, heading);
  await audit(page, name);
}

async function askToTransfer(page: Page, origin: string): Promise<void> {
  await page.goto(`${origin}/transfer`);
  await field(page, "Amount in euros").fill("5");
  await press(page, "Move to Savings");
}

test.beforeEach(async ({ page, app, provider }) => {
  provider.addUser(ada);
  await signIn(page, app, ada);
});

test("a reset takes the passkey and shows the ways in, and the first passkey's mail approves nothing", async ({
  page,
  app,
  provider,
  mailbox,
}) => {
  const device = await passkeyDevice(page);
  await openProvenAccount(page, provider, mailbox, ada);
  await device.touching(async () => {
    await press(page, "Add a passkey");
    await expect(page.getByRole("status")).toHaveText("Passkey added.");
  });

  await page.context().clearCookies();
  await page.goto(`${app.origin}/dashboard`);
  await openResetLink(page, mailbox, ada);
  await choosePassword(page, renewed.password);
  await check(page, "passkey-for-reset", "Use your passkey");
  await device.touching(async () => {
    await press(page, "Use a passkey");
    await expectHeading(page, "Are these all yours?");
  });
  await audit(page, "ways-in");
  await press(page, "They’re all mine");
  await expectDashboard(page, ada);

  await page.goto(await mailbox.link(ada.email, /A passkey was added/));
  await press(page, "Secure my account");
  await page.goto(await mailbox.link(ada.email, /^Reset your/));
  await choosePassword(page, ada.password);
  await press(page, "Not now");
  await askToTransfer(page, app.origin);
  await check(page, "approvals-paused", "You can’t approve this yet");
  await press(page, "Back to Ledger");
  await expectHeading(page, "Make a transfer");
});

test("an authenticator that is set up for a payment does not lose it, and its mail starts the wait", async ({
  page,
  app,
  provider,
  mailbox,
}) => {
  await askToTransfer(page, app.origin);
  await confirmByMail(page, mailbox, ada);
  const { authenticator } = await setUpAuthenticator(page);
  await follow(page, "I’ve saved them");
  await field(page, "New code from your authenticator app").fill(await authenticator.code());
  await press(page, "Approve");
  await expect(page.getByRole("status")).toContainText("Approved: €5.00");

  await page.goto(`${provider.issuer}/account/delete`);
  await check(page, "delete-with-evidence", "Delete your account?");
  await page.goto(`${provider.issuer}/account/api-keys`);
  await field(page, "Name").fill("Budget script");
  await page.getByLabel("accounts:read").check();
  await press(page, "Create key");
  await openAccount(page, provider, "Devices");
  await expect(field(page, "Revoke my API keys too")).toBeChecked();
  await audit(page, "devices-with-keys");
  provider.run(["client", "update", "ledger", "--min-acr", "phr"]);
  await follow(page, "Apps and keys");
  await expect(page.locator("[data-withheld]")).toBeVisible();
  await audit(page, "approvals-withheld");

  await page.goto(await mailbox.link(ada.email, /was turned on/));
  await check(page, "not-my-authenticator", "Wasn’t that you?");
  await press(page, "Secure my account");
  await check(page, "reported", "Everyone is signed out");
  await expect(page.locator("[data-way-in]")).toHaveCount(2);
});

test("a mailed link gets the owner past a stranger's lock", async ({
  app,
  mailbox,
  newBrowser,
}) => {
  const phone = await newBrowser();
  await phone.goto(`${app.origin}/dashboard`);
  for (let guess = 0; guess < 5; guess++) {
    await enterPassword(phone, { ...ada, password: "not the right one" });
    await expect(field(phone, "Password")).toBeEmpty();
  }
  await enterPassword(phone, ada);
  await expect(phone.getByRole("alert")).toContainText("Too many wrong passwords");
  await audit(phone, "locked");
  await press(phone, "Email me a link");
  await check(phone, "check-mail-unlock", "Check your email");
  await phone.goto(await mailbox.link(ada.email, /^Unlock/));
  await check(phone, "unlock", "Unlock this browser");
  await press(phone, "Continue");
  await enterPassword(phone, ada);
  await expectDashboard(phone, ada);
});
