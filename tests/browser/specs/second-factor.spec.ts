import { expect, test } from "../support/fixtures";
import { CALLBACK, requestsTo } from "../support/observe";
import { ada } from "../support/provider";
import {
  choosePassword,
  enterCode,
  enterPassword,
  expectDashboard,
  expectHeading,
  openProvenAccount,
  openResetLink,
  press,
  setUpAuthenticator,
  signIn,
} from "../support/steps";

test.beforeEach(async ({ page, app, provider, mailbox }) => {
  provider.addUser(ada);
  await signIn(page, app, ada);
  await openProvenAccount(page, provider, mailbox, ada);
});

test("a password then needs a code, and a code works once", async ({ page, app, newBrowser }) => {
  const { authenticator } = await setUpAuthenticator(page);
  const [phone, tablet] = [await newBrowser(), await newBrowser()];
  for (const device of [phone, tablet]) {
    await device.goto(`${app.origin}/dashboard`);
    await enterPassword(device, ada);
    await expectHeading(device, "Enter your code");
  }

  const code = await authenticator.code();
  await enterCode(phone, `${code.slice(0, 3)} ${code.slice(3)}`);
  await expectDashboard(phone, ada);
  await expect(phone.getByTestId("level")).toHaveText("mfa");
  await expect(phone.getByTestId("methods")).toHaveText("pwd, otp, mfa");

  await enterCode(tablet, code);
  await expect(tablet.getByRole("alert")).toContainText("wrong or has been used");
});

test("a reset needs the second factor too, and a recovery code serves once", async ({
  page,
  app,
  mailbox,
  newBrowser,
}) => {
  const { recoveryCodes } = await setUpAuthenticator(page);
  expect(new Set(recoveryCodes).size).toBe(10);
  const [recoveryCode = ""] = recoveryCodes;
  const renewed = { ...ada, password: "a quite different set of words" };

  const phone = await newBrowser();
  const callbacks = requestsTo(phone, CALLBACK);
  await phone.goto(`${app.origin}/dashboard`);
  await openResetLink(phone, mailbox, ada);
  await choosePassword(phone, renewed.password);
  await expectHeading(phone, "Enter your code");
  expect(callbacks).toEqual([]);
  await enterCode(phone, recoveryCode);
  await press(phone, "They’re all mine");
  await press(phone, "Not now");
  await expectDashboard(phone, ada);

  await page.goto(`${app.origin}/dashboard`);
  await enterPassword(page, renewed);
  await enterCode(page, recoveryCode);
  await expect(page.getByRole("alert")).toContainText("wrong or has been used");
});
