/** What a user does, in the words on the screen. */
import { expect, type Page } from "@playwright/test";
import type { App } from "./app";
import { AuthenticatorApp } from "./authenticators";
import type { Mailbox } from "./mailbox";
import type { Person, Provider } from "./provider";

export const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
export const press = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true }).click();
export const follow = (page: Page, name: string | RegExp) =>
  page.getByRole("link", { name, exact: true }).click();

export async function expectHeading(page: Page, text: string | RegExp): Promise<void> {
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(text);
}

export const expectSignInPage = (page: Page) => expectHeading(page, /^Sign in to /);

/** Waits for the app's protected page and returns the user id on it. */
export async function expectDashboard(page: Page, { name }: Pick<Person, "name">): Promise<string> {
  await expectHeading(page, `Hello, ${name}`);
  const id = await page.locator("[data-testid=user-id], main code").innerText();
  expect(id).not.toBe("");
  return id;
}

export async function enterPassword(page: Page, { email, password }: Person): Promise<void> {
  await field(page, "Email").fill(email);
  await field(page, "Password").fill(password);
  await press(page, "Sign in");
}

export async function enterCode(page: Page, code: string): Promise<void> {
  await field(page, "Code").fill(code);
  await press(page, "Continue");
}

export async function signIn(page: Page, app: App, person: Person): Promise<string> {
  await page.goto(`${app.origin}/dashboard`);
  await enterPassword(page, person);
  return expectDashboard(page, person);
}

/** Chooses from the user's menu in an app. */
export async function fromMenu(page: Page, name: string): Promise<void> {
  await page.getByLabel(/^Account menu/).click();
  await page.locator(".anteroom-menu").getByText(name, { exact: true }).click();
}

export async function signOut(page: Page, app: App): Promise<void> {
  await page.goto(`${app.origin}/dashboard`);
  await fromMenu(page, "Sign out");
  await page.waitForURL(`${app.origin}/`);
}

/** From the sign-in page. */
export async function askToSignUp(page: Page, { email }: Person): Promise<void> {
  await follow(page, "Create an account");
  await expectHeading(page, /^Sign up for /);
  await field(page, "Email").fill(email);
  await press(page, "Continue");
  await expectHeading(page, "Check your email");
}

export const VERIFICATION = /^Confirm your address/;

/** From the page that the mailed link opens. */
export async function setUpAccount(page: Page, { name, password }: Person): Promise<void> {
  await field(page, "Name").fill(name);
  await field(page, "Password").fill(password);
  await press(page, "Create account");
}

/** From the sign-in page to the form that the mailed link opens. */
export async function openResetLink(
  page: Page,
  mailbox: Mailbox,
  { email }: Person,
): Promise<string> {
  await follow(page, "Forgot your password?");
  await expectHeading(page, "Reset your password");
  await field(page, "Email").fill(email);
  await press(page, "Send the link");
  await expectHeading(page, "Check your email");
  const link = await mailbox.link(email, /^Reset your/);
  await page.goto(link);
  return link;
}

export async function choosePassword(
  page: Page,
  password: string,
  again = password,
): Promise<void> {
  await field(page, "New password").fill(password);
  await field(page, "Type it again").fill(again);
  await press(page, "Save password");
}

/** From any page that offers it, to the page of recovery codes. */
export async function setUpAuthenticator(page: Page) {
  await follow(page, "Set up an authenticator app");
  const authenticator = new AuthenticatorApp(await page.locator("#totp-key").innerText());
  await field(page, "Code").fill(await authenticator.code());
  await press(page, "Turn on");
  await expectHeading(page, "Save your recovery codes");
  const recoveryCodes = await page.locator("#recovery-codes code").allInnerTexts();
  return { authenticator, recoveryCodes };
}

/** `subject` is an entry of the account's navigation. */
export async function openAccount(page: Page, provider: Provider, subject?: string): Promise<void> {
  await page.goto(`${provider.issuer}/account`);
  await expectHeading(page, "Your account");
  if (!subject) return;
  await follow(page, subject);
  await expectHeading(page, subject);
}

/** From a page that offers to mail a link, to the page that the link leads on to. */
export async function confirmByMail(page: Page, mailbox: Mailbox, { email }: Person) {
  await press(page, "Email me a link");
  await expectHeading(page, "Check your email");
  await page.goto(await mailbox.link(email, /^Confirm that/));
  await press(page, "Continue");
}

/** Opens the security page with full proof, for someone who has just signed in. */
export async function openProvenAccount(
  page: Page,
  provider: Provider,
  mailbox: Mailbox,
  person: Person,
): Promise<void> {
  await page.goto(`${provider.issuer}/account/delete`);
  await confirmByMail(page, mailbox, person);
  await follow(page, "Back to your account");
  await follow(page, "Security");
  await expectHeading(page, "Security");
}

/** On the stand-in's page. */
export async function chooseUpstreamAccount(page: Page, email: string): Promise<void> {
  await field(page, "Account").fill(email);
  await press(page, "Allow");
}
