import type { Page } from "@playwright/test";
import { passkeyDevice } from "../support/authenticators";
import { expect, test } from "../support/fixtures";
import type { Mailbox } from "../support/mailbox";
import { ada, type Provider } from "../support/provider";
import {
  askToSignUp,
  confirmByMail,
  enterPassword,
  expectDashboard,
  expectHeading,
  expectSignInPage,
  field,
  follow,
  openAccount,
  press,
  setUpAccount,
  signIn,
  signOut,
  VERIFICATION,
} from "../support/steps";

async function addPasskey(page: Page, provider: Provider, mailbox: Mailbox) {
  const device = await passkeyDevice(page);
  await openAccount(page, provider, "Security");
  await press(page, "Add a passkey");
  await confirmByMail(page, mailbox, ada);
  await expectHeading(page, "Add a passkey");
  await device.touching(async () => {
    await press(page, "Add a passkey");
    await expect(page.locator("[data-passkey-row]")).toHaveCount(1);
  });
  return device;
}

/** As in a browser that has passkeys but no autofill for them, so that only the button can act. */
function withoutAutofill(page: Page) {
  return page.addInitScript(() => {
    PublicKeyCredential.isConditionalMediationAvailable = () => Promise.resolve(false);
  });
}

test("a passkey made after sign-up signs in by autofill, with nothing typed", async ({
  page,
  app,
  mailbox,
}) => {
  const device = await passkeyDevice(page);
  await page.goto(`${app.origin}/dashboard`);
  await askToSignUp(page, ada);
  await page.goto(await mailbox.link(ada.email, VERIFICATION));
  await setUpAccount(page, ada);
  const id = await device.touching(async () => {
    await press(page, "Create a passkey");
    return expectDashboard(page, ada);
  });
  expect(await device.credentials()).toMatchObject([{ isResidentCredential: true }]);
  await signOut(page, app);

  // The virtual authenticator picks the autofill entry by itself.
  await device.touching(async () => {
    await page.goto(`${app.origin}/dashboard`, { waitUntil: "commit" });
    expect(await expectDashboard(page, ada)).toBe(id);
  });
  await expect(page.getByTestId("level")).toHaveText("phr");
});

test.describe("with an account", () => {
  test.beforeEach(async ({ page, app, provider }) => {
    provider.addUser(ada);
    await signIn(page, app, ada);
  });

  test("the button signs in while passwords are locked", async ({
    page,
    app,
    provider,
    mailbox,
  }) => {
    const device = await addPasskey(page, provider, mailbox);
    await withoutAutofill(page);
    await page.context().clearCookies();
    await page.goto(`${app.origin}/dashboard`);
    for (let guess = 0; guess < 5; guess++) {
      await enterPassword(page, { ...ada, password: `wrong guess ${guess}` });
      await expect(field(page, "Password")).toHaveValue("");
    }
    await enterPassword(page, ada);
    await expect(page.getByRole("alert")).toContainText("Too many wrong passwords");

    await device.touching(async () => {
      await press(page, "Use a passkey");
      await expectDashboard(page, ada);
    });
    await expect(page.getByTestId("methods")).toHaveText("swk, user, mfa");
  });

  test("a failed passkey says so and leaves the password", async ({
    page,
    app,
    provider,
    mailbox,
  }) => {
    const device = await addPasskey(page, provider, mailbox);
    await signOut(page, app);
    await page.goto(`${app.origin}/dashboard`, { waitUntil: "networkidle" });
    await device.setUserVerified(false);

    await device.touching(async () => {
      await press(page, "Use a passkey");
      await expect(page.getByRole("alert")).toContainText("another way");
    });
    await enterPassword(page, ada);
    await expectDashboard(page, ada);
    await expect(page.getByTestId("level")).toHaveText("pwd");
  });

  test("a passkey can be named, and once removed it signs nobody in", async ({
    page,
    app,
    provider,
    mailbox,
  }) => {
    const device = await addPasskey(page, provider, mailbox);
    await withoutAutofill(page);
    await signOut(page, app);
    await page.goto(`${app.origin}/dashboard`);
    await device.touching(async () => {
      await press(page, "Use a passkey");
      await expectDashboard(page, ada);
    });

    await openAccount(page, provider, "Security");
    const row = page.locator("[data-passkey-row]");
    await row.getByText("Rename").click();
    await field(page, "What to call this passkey").fill("Work laptop");
    await press(page, "Save");
    await expect(row).toContainText(/Work laptop[^]*Last used/);
    await follow(page, "Profile");
    await field(page, "Name").fill("Ada King");
    await press(page, "Save name");
    // The browser passes our signals on, so the device learns the name, and forgets a removed passkey.
    await expect.poll(device.credentials).toMatchObject([{ userDisplayName: "Ada King" }]);
    const saved = await device.credentials();
    await follow(page, "Security");
    await row.getByRole("link", { name: "Remove" }).click();
    await press(page, "Remove passkey");
    await expect(row).toHaveCount(0);
    await expect.poll(device.credentials).toEqual([]);

    await Promise.all(saved.map(device.restore));
    await page.context().clearCookies();
    await page.goto(`${app.origin}/dashboard`);
    await device.touching(async () => {
      await press(page, "Use a passkey");
      await expect(page.getByRole("alert")).toContainText("That passkey didn’t work");
    });
    await expectSignInPage(page);
    await expect.poll(device.credentials).toEqual([]);
  });
});
