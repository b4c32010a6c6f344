/** What only a real browser shows of being slow or losing something: Back, scripts and the fold. */
import { audit } from "../support/audit";
import { passkeyDevice } from "../support/authenticators";
import { expect, test } from "../support/fixtures";
import { ada } from "../support/provider";
import {
  choosePassword,
  confirmByMail,
  enterCode,
  enterPassword,
  expectHeading,
  field,
  follow,
  openProvenAccount,
  openResetLink,
  press,
  setUpAuthenticator,
} from "../support/steps";

test.beforeEach(({ provider }) => provider.addUser(ada));

test("a form outlasts its session, and the address goes along to the reset and its limit", async ({
  page,
  provider,
}) => {
  await page.goto(`${provider.issuer}/account`);
  await enterPassword(page, ada);
  await field(page, "Name").fill("Ada King");
  await page.context().clearCookies({ name: "anteroom_session" });
  await press(page, "Save name");
  await expect(page.getByRole("status")).toContainText("nothing was done just now");
  await audit(page, "sign-in-first");
  await enterPassword(page, ada);
  await expect(page.getByRole("status")).toContainText("press it again");
  await expect(field(page, "Name")).toHaveValue("Ada King");
  await audit(page, "press-again");
  await press(page, "Save name");
  await expect(page.getByRole("status")).toHaveText("Name saved.");

  await press(page, "Log out");
  await follow(page, "Sign in again");
  await field(page, "Email").fill(ada.email);
  await follow(page, "Forgot your password?");
  await expect(field(page, "Email")).toHaveValue(ada.email);
  await press(page, "Send the link");
  for (let again = 0; again < 3; again++) {
    await Promise.all([page.waitForEvent("load"), press(page, "Send it again")]);
  }
  await expect(page.getByRole("status")).toContainText("reached its limit");
  await audit(page, "mail-limit");
});

test("saved codes are gone after Back, and the last ones bring an offer", async ({
  page,
  provider,
  mailbox,
}) => {
  await page.goto(`${provider.issuer}/account`);
  await enterPassword(page, ada);
  await openProvenAccount(page, provider, mailbox, ada);
  const { recoveryCodes } = await setUpAuthenticator(page);
  await follow(page, "I’ve saved them");
  await expectHeading(page, "Security");
  await page.goBack();
  await expectHeading(page, "This page has expired");

  for (const code of recoveryCodes.slice(0, 8)) {
    await page.context().clearCookies({ name: "anteroom_session" });
    await page.goto(`${provider.issuer}/login`);
    await enterPassword(page, ada);
    await enterCode(page, code);
    await expectHeading(page, /^Your (account|recovery codes are running out)/);
  }
  await expect(page.getByText("2 recovery codes left")).toBeVisible();
  await audit(page, "offer-codes");
  await press(page, "Make new codes");
  await confirmByMail(page, mailbox, ada);
  await press(page, "Make new codes");
  await expectHeading(page, "Save your recovery codes");
});

test("one lost phone is one loss", async ({ page, provider, mailbox, newBrowser }) => {
  const phone = await passkeyDevice(page);
  await page.goto(`${provider.issuer}/account`);
  await enterPassword(page, ada);
  await openProvenAccount(page, provider, mailbox, ada);
  await setUpAuthenticator(page);
  await follow(page, "I’ve saved them");
  await phone.touching(async () => {
    await press(page, "Add a passkey");
    await expect(page.getByRole("status")).toHaveText("Passkey added.");
  });
  await follow(page, "Remove password");
  await press(page, "Remove password");
  await expectHeading(page, "Security");

  const laptop = await newBrowser();
  await laptop.goto(`${provider.issuer}/login`);
  await openResetLink(laptop, mailbox, ada);
  await choosePassword(laptop, "a quite different set of words");
  await follow(laptop, "Lost your phone and recovery codes?");
  await expectHeading(laptop, "Lost your authenticator?");
  await audit(laptop, "lost-both");
  await follow(laptop, /lost both/);
  await expectHeading(laptop, "Lost your phone?");
  await audit(laptop, "lost-device");
  await press(laptop, /^Ask to remove your passkeys and/);
  await expectHeading(laptop, "Your request is waiting");
});

test.describe("for a device", () => {
  test.use({ clientArgs: ["--device-grant"] });

  test("Deny is on a laptop's screen without scrolling", async ({ page, provider, client }) => {
    const scope = "openid profile email offline_access accounts:read transfers:write";
    const codes = await provider.post("device_authorization_endpoint", client, { scope });
    await page.setViewportSize({ width: 1280, height: 800 });
    await page.goto(String(codes.verification_uri_complete));
    await press(page, "Continue");
    await enterPassword(page, ada);
    await expect(page.getByRole("button", { name: "Deny" })).toBeInViewport({ ratio: 1 });
    await audit(page, "device-consent");
  });
});
