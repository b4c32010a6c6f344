import { expect, type Page } from "@playwright/test";
import type { App } from "../browser/support/app";
import type { Mailbox } from "../browser/support/mailbox";
import { ada } from "../browser/support/provider";
import {
  askToSignUp,
  expectDashboard,
  press,
  setUpAccount,
  signIn,
  VERIFICATION,
} from "../browser/support/steps";

/** Signs up and arrives in the app, then signs in again in another browser. */
export async function walkMainPath(
  page: Page,
  other: Page,
  app: App,
  mailbox: Mailbox,
): Promise<void> {
  await page.goto(`${app.origin}/dashboard`);
  await askToSignUp(page, ada);
  await page.goto(await mailbox.link(ada.email, VERIFICATION));
  await setUpAccount(page, ada);
  await press(page, "Not now");
  const id = await expectDashboard(page, ada);
  await expect(page).toHaveURL(`${app.origin}/dashboard`);
  expect(await signIn(other, app, ada)).toBe(id);
}
