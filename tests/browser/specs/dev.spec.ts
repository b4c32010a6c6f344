import { parseEnv } from "node:util";
import { App } from "../support/app";
import { audit } from "../support/audit";
import { passkeyDevice } from "../support/authenticators";
import { Dev, launchWithPort3000At, waitForMail } from "../support/dev";
import { expect, stopAndKeepLog, test as base } from "../support/fixtures";
import { apps } from "../support/paths";
import { freePort } from "../support/ports";
import { ada } from "../support/provider";
import type { Settings } from "../support/service";
import {
  askToSignUp,
  expectDashboard,
  expectHeading,
  follow,
  press,
  setUpAccount,
  signOut,
} from "../support/steps";

const test = base.extend<{ dev: Dev }>({
  dev: async ({ folder }, use, info) => {
    const dev = new Dev(await freePort(), folder);
    await dev.start();
    await use(dev);
    await stopAndKeepLog(dev, "dev", info);
  },
});

test("/dev runs a code flow and shows the claims, with the link from /dev/mail", async ({
  page,
  dev,
}) => {
  await page.goto(`${dev.issuer}/dev`);
  await audit(page, "dev");
  await follow(page, "Sign in");
  await askToSignUp(page, ada);
  await waitForMail(page, ada.email, "Confirm your address");
  await audit(page, "dev-mail");
  await follow(page, "Open the link");
  await setUpAccount(page, ada);
  await press(page, "Not now");

  await expectHeading(page, "It works");
  await expect(page.getByRole("region", { name: "ID token" })).toContainText(ada.email);
  await audit(page, "dev-claims");
});

test("/dev leads to a working console", async ({ page, dev }) => {
  const device = await passkeyDevice(page);
  await page.goto(`${dev.issuer}/dev`);
  await follow(page, "Open the admin console");
  await askToSignUp(page, ada);
  await waitForMail(page, ada.email, "Confirm your address");
  await follow(page, "Open the link");
  await setUpAccount(page, ada);
  await press(page, "Not now");
  await audit(page, "dev-console");
  await press(page, "Make me an admin");
  await audit(page, "console-enrol");
  await device.touching(async () => {
    await press(page, "Create a passkey");
    await expectHeading(page, "Overview");
  });
});

test("the lines that dev prints are all that the example needs", async ({ dev, appPort }) => {
  await expect.poll(() => dev.output).toMatch(/^AUTH_ANTEROOM_ISSUER=.+\n/m);
  const printed = parseEnv(dev.output.match(/^AUTH_\w+=.+$/gm)?.join("\n") ?? "");
  const app = new App(appPort, apps.example, printed as Settings);
  const browser = await launchWithPort3000At(appPort);
  try {
    await app.start();
    const page = await browser.newPage();
    await page.goto(`${app.origin}/dashboard`);
    await askToSignUp(page, ada);
    await waitForMail(page, ada.email, "Confirm your address");
    await follow(page, "Open the link");
    await setUpAccount(page, ada);
    await press(page, "Not now");
    await expectDashboard(page, ada);
    await signOut(page, app);
  } finally {
    await Promise.all([browser.close(), app.stop()]);
  }
});

test("serve has none of its pages", async ({ provider }) => {
  for (const path of ["/dev", "/dev/mail", "/dev/console"]) {
    expect((await fetch(provider.issuer + path)).status).toBe(404);
  }
});
