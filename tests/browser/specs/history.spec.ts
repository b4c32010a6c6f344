/** Back and reload, which must never send a form again. */
import { readFile } from "node:fs/promises";
import type { Page } from "@playwright/test";
import { expect, test } from "../support/fixtures";
import { ada } from "../support/provider";
import {
  askToSignUp,
  enterPassword,
  expectDashboard,
  expectHeading,
  expectSignInPage,
  field,
  follow,
  openProvenAccount,
  press,
  setUpAccount,
  setUpAuthenticator,
  signIn,
  VERIFICATION,
} from "../support/steps";

function formsSent(page: Page): string[] {
  const sent: string[] = [];
  page.on("request", (request) => {
    if (request.isNavigationRequest() && request.method() === "POST")
      sent.push(new URL(request.url()).pathname);
  });
  return sent;
}

test("after a wrong password", async ({ page, app, provider }) => {
  provider.addUser(ada);
  const sent = formsSent(page);
  await page.goto(`${app.origin}/dashboard`);
  await enterPassword(page, { ...ada, password: "not the right one" });
  await expect(page.getByRole("alert")).toBeVisible();
  await follow(page, "Create an account");
  await expectHeading(page, "Sign up for Ledger");
  await page.goBack();
  await expectHeading(page, "Sign in to Ledger");
  await enterPassword(page, { ...ada, password: "not the right one" });
  await expect(page.getByRole("alert")).toBeVisible();
  await page.reload();
  await expectSignInPage(page);
  expect(sent).toEqual(["/login", "/login"]);
  await enterPassword(page, ada);
  await expectDashboard(page, ada);
});

test("while signing up with the mailed code", async ({ page, app, mailbox }) => {
  const sent = formsSent(page);
  await page.goto(`${app.origin}/dashboard`);
  await askToSignUp(page, ada);
  await page.reload();
  await field(page, "8-digit code").fill("0");
  await press(page, "Continue");
  await expect(page.getByRole("alert")).toContainText("That code is wrong");
  await page.reload();
  const { text = "" } = await mailbox.take(ada.email, VERIFICATION);
  await field(page, "8-digit code").fill(/^ +(\d{8})\s*$/m.exec(text)?.[1] ?? "");
  await press(page, "Continue");
  await expectHeading(page, "Set up your account");
  await page.reload();

  const feedback = page.locator("[data-feedback]");
  await field(page, "Password").fill("qwertyuiop");
  await expect(feedback).toContainText("most common");
  await field(page, "Password").fill(ada.password);
  await expect(feedback).toContainText("Long enough");
  await setUpAccount(page, ada);
  await press(page, "Not now");
  await expectDashboard(page, ada);
  expect(sent).toEqual([
    "/signup",
    "/signup/code",
    "/signup/code",
    "/signup/finish",
    "/login/choice",
  ]);
});

test("on the recovery codes, which can be saved and printed", async ({
  page,
  app,
  provider,
  mailbox,
}) => {
  provider.addUser(ada);
  await signIn(page, app, ada);
  await openProvenAccount(page, provider, mailbox, ada);
  const { recoveryCodes } = await setUpAuthenticator(page);
  await page.reload();
  await expect(page.locator("#recovery-codes code")).toHaveText(recoveryCodes);

  const download = page.waitForEvent("download");
  await follow(page, "Download");
  expect(await readFile(await (await download).path(), "utf8")).toContain(recoveryCodes.join("\n"));
  await page.evaluate(() => (window.print = () => (document.title = "printed")));
  await press(page, "Print");
  await expect(page).toHaveTitle("printed");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(page.locator("#recovery-codes")).toBeVisible();
});
