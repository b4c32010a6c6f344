/** Walks through the provider's pages and audits each. Those of Google, recovery and `dev` are with their tests. */
import type { Page } from "@playwright/test";
import { audit } from "../support/audit";
import { AuthenticatorApp, passkeyDevice } from "../support/authenticators";
import { expect, test } from "../support/fixtures";
import { AUTHORIZE, requestsTo } from "../support/observe";
import { ada } from "../support/provider";
import {
  choosePassword,
  confirmByMail,
  enterCode,
  enterPassword,
  expectDashboard,
  expectHeading,
  field,
  follow,
  fromMenu,
  openAccount,
  openResetLink,
  press,
  setUpAccount,
  signIn,
  VERIFICATION,
} from "../support/steps";

test.use({ withGoogle: true });
test.slow();

async function check(page: Page, name: string, heading: string | RegExp): Promise<void> {
  await expectHeading(page, heading);
  await audit(page, name);
}

async function checkError(page: Page, name: string): Promise<void> {
  await expect(page.getByRole("alert")).toBeVisible();
  await audit(page, name);
}

test("the CSP blocks an inline script, and the suite would notice", async ({
  page,
  provider,
  complaints,
}) => {
  await page.goto(`${provider.issuer}/login`);
  await page.evaluate(() => {
    const script = document.createElement("script");
    script.textContent = "document.title = 'ran'";
    document.head.append(script);
  });

  await expect.poll(() => complaints.splice(0)).toHaveLength(1);
  await expect(page).not.toHaveTitle("ran");
});

test("sign-up", async ({ page, app, mailbox }) => {
  await page.goto(`${app.origin}/dashboard`);
  await check(page, "sign-in", "Sign in to Ledger");
  await follow(page, "Create an account");
  await check(page, "sign-up", "Sign up for Ledger");
  await field(page, "Email").fill("not an address");
  await press(page, "Continue");
  await checkError(page, "sign-up-error");
  await field(page, "Email").fill(ada.email);
  await press(page, "Continue");
  await check(page, "check-mail", "Check your email");

  const link = await mailbox.link(ada.email, VERIFICATION);
  await page.goto(link);
  await check(page, "verify", "Set up your account");
  await setUpAccount(page, { ...ada, password: ada.email });
  await checkError(page, "verify-error");
  await setUpAccount(page, ada);
  await check(page, "offer-passkey", "Sign in faster next time");
  await press(page, "Not now");
  await expectDashboard(page, ada);
  await page.goBack();
  await check(page, "signed-in", "You’re signed in");
  await page.goto(link);
  await check(page, "link-expired", "This link no longer works");
});

test("errors and the admin reference", async ({ page, provider }) => {
  await page.goto(`${provider.issuer}/nowhere`);
  await check(page, "not-found", "Page not found");
  await page.goto(`${provider.issuer}/oauth/authorize?client_id=unknown`);
  await check(page, "bad-request", "This request isn’t valid");
  await page.goto(`${provider.issuer}/login`);
  await page.context().clearCookies();
  await enterPassword(page, ada);
  await check(page, "forbidden", "That didn’t work");
  await page.goto(`${provider.issuer}/admin/docs`);
  await page
    .locator("details")
    .evaluateAll((all) => all.forEach((one) => one.setAttribute("open", "")));
  await check(page, "admin-docs", "Admin API");
});

test("the longest name and address fit a narrow screen", async ({ page, app, provider }) => {
  const email = `${"a".repeat(64)}@${"b".repeat(63)}.${"c".repeat(63)}.${"d".repeat(53)}.example`;
  const longest = { ...ada, email, name: "W".repeat(100) };
  provider.addUser(longest);
  await signIn(page, app, longest);
  await page.goto(`${provider.issuer}/account`);
  await check(page, "account-longest", "Your account");
  await page.goto(`${provider.issuer}/logout`);
  await check(page, "logout-longest", /^Log out of /);
});

test.describe("with an account", () => {
  test.beforeEach(({ provider }) => provider.addUser(ada));

  test("recovery", async ({ page, app, provider, mailbox }) => {
    await page.goto(`${provider.issuer}/forgot-password`);
    await check(page, "forgot", "Reset your password");
    await page.goto(`${app.origin}/dashboard`);
    await enterPassword(page, { ...ada, password: "not the right one" });
    await checkError(page, "sign-in-error");
    await openResetLink(page, mailbox, ada);
    await check(page, "reset", "Choose a new password");
    await choosePassword(page, "one set of words", "another set of words");
    await checkError(page, "reset-error");
  });

  test("second factors and step-up", async ({ page, app, provider, mailbox }) => {
    const device = await passkeyDevice(page);
    await signIn(page, app, ada);
    await follow(page, "Card");
    await check(page, "mailbox-to-enrol", "Confirm that it’s you");
    await confirmByMail(page, mailbox, ada);
    await check(page, "enrol", "Protect your account first");
    await follow(page, "Set up an authenticator app");
    await check(page, "authenticator", "Set up your authenticator app");
    const authenticator = new AuthenticatorApp(await page.locator("#totp-key").innerText());
    await field(page, "Code").fill(await authenticator.code());
    await press(page, "Turn on");
    await check(page, "recovery-codes", "Save your recovery codes");

    await openAccount(page, provider, "Security");
    await device.touching(async () => {
      await press(page, "Add a passkey");
      await expect(page.getByRole("status")).toHaveText("Passkey added.");
    });
    await check(page, "security-with-factors", "Security");
    for (const [link, name, heading] of [
      [/^Rename/, "rename-passkey", "Rename your passkey"],
      ["Remove password", "remove-password", "Remove your password?"],
      ["Turn off", "turn-off", "Turn off two-step verification?"],
      ["New recovery codes", "replace-codes", "Make new recovery codes?"],
    ] as const) {
      await follow(page, link);
      await check(page, name, heading);
      await follow(page, "Back to your account");
    }

    await page.context().clearCookies();
    await page.goto(`${app.origin}/dashboard`);
    await enterPassword(page, ada);
    await check(page, "code", "Enter your code");
    await enterCode(page, "nonsense");
    await checkError(page, "code-error");
    await enterCode(page, await authenticator.code());
    await expectDashboard(page, ada);
    await page.goto(`${app.origin}/api/auth/restart?level=phr&within=300`);
    await check(page, "use-passkey", "Use your passkey");
  });

  test("the account", async ({ page, app, provider, mailbox }) => {
    await signIn(page, app, ada);
    await fromMenu(page, "Manage account");
    await check(page, "account", "Your account");
    for (const subject of ["Security", "Devices", "Apps and keys"]) {
      await follow(page, subject);
      await check(page, subject.toLowerCase().replaceAll(" ", "-"), subject);
    }
    await follow(page, "Create a key");
    await confirmByMail(page, mailbox, ada);
    await check(page, "api-key", "Create an API key");
    await field(page, "Name").fill("Budget script");
    await press(page, "Create key");
    await checkError(page, "api-key-error");
    await page.getByLabel("accounts:read").check();
    await press(page, "Create key");
    await check(page, "api-key-made", "Your new API key");
    await follow(page, "Done");
    await check(page, "apps-with-key", "Apps and keys");
    await follow(page, "Security");
    await follow(page, "Change password");
    await check(page, "change-password", "Change your password");
    await choosePassword(page, "a quite different set of words");
    await check(page, "security-with-notice", "Security");
    await follow(page, "Activity");
    await check(page, "activity", "Activity");
    await follow(page, "This wasn’t me");
    await check(page, "secure-your-account", "Secure your account");

    await page.goto(`${provider.issuer}/logout`);
    await check(page, "logout", /^Log out of /);
    await page.goto(`${provider.issuer}/account/delete`);
    await check(page, "delete", "Delete your account?");
    await press(page, "Delete my account");
    await check(page, "deleted", "Account deleted");
  });

  test("the pages behind security mail", async ({ page, app, provider, mailbox, newBrowser }) => {
    await signIn(page, app, ada);
    await signIn(await newBrowser(), app, ada);
    await page.goto(await mailbox.link(ada.email, /^New sign-in/));
    await check(page, "not-me", "Wasn’t that you?");

    await page.goto(`${provider.issuer}/account/email`);
    await check(page, "mailbox", "Confirm that it’s you");
    await confirmByMail(page, mailbox, ada);
    await check(page, "change-address", "Change your address");
    await field(page, "New email").fill("countess@example.com");
    await press(page, "Send the link");
    await page.goto(await mailbox.link("countess@example.com", /^Confirm your new address/));
    await check(page, "confirm-address", "Confirm your new address");
    await press(page, "Confirm this address");
    await check(page, "address-changed", "Address changed");
    await signIn(await newBrowser(), app, { ...ada, email: "countess@example.com" });
    await page.goto(await mailbox.link("countess@example.com", /^New sign-in/));
    await press(page, "Secure my account");
    await check(page, "rescued", "Everyone is signed out");
  });

  test.describe("and a third-party client", () => {
    test.use({ clientArgs: ["--third-party"] });

    test("consent and prompts", async ({ page, app }) => {
      const attempts = requestsTo(page, AUTHORIZE);
      await page.goto(`${app.origin}/dashboard`);
      await enterPassword(page, ada);
      await check(page, "consent", "Let Ledger use your account?");
      await press(page, "Allow");
      await expectDashboard(page, ada);

      await page.goto(`${String(attempts[0])}&prompt=select_account`);
      await check(page, "select-account", "Sign in to Ledger");
      await page.goto(`${String(attempts[0])}&prompt=login`);
      await check(page, "sign-in-again", "Confirm that it’s you");
    });
  });
});
