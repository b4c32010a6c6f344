/** An operator at the console, in a browser of their own. */
import type { Page } from "@playwright/test";
import { audit } from "./audit";
import { passkeyDevice } from "./authenticators";
import { expect, test as base } from "./fixtures";
import type { Person } from "./provider";
import { confirmByMail, enterPassword, expectHeading, field, follow, press } from "./steps";

export const grace: Person = {
  email: "grace@staff.example.com",
  name: "Grace Hopper",
  password: "compilers translate plain words",
};

export const test = base.extend<{ role: string; desk: Page }>({
  role: ["admin", { option: true }],

  desk: async ({ provider, mailbox, newBrowser, role }, use) => {
    provider.addUser(grace);
    const given = provider.run(["operator", "add", grace.email, "--role", role, "--json"]);
    const { enrolment_secret: secret } = JSON.parse(given) as { enrolment_secret: string };
    const desk = await newBrowser();
    const device = await passkeyDevice(desk);
    await desk.goto(`${provider.issuer}/admin/console`);
    await enterPassword(desk, grace);
    await confirmByMail(desk, mailbox, grace);
    await device.touching(async () => {
      await press(desk, "Create a passkey");
      await expectHeading(desk, "Enter your enrolment secret");
    });
    await audit(desk, "console-enrolment-secret");
    await field(desk, "Enrolment secret").fill(secret);
    await press(desk, "Enrol this passkey");
    await expectHeading(desk, "Overview");
    await use(desk);
  },
});

/** From the search box to a user's page. */
export async function find(desk: Page, query: string, { name }: Person): Promise<void> {
  await field(desk, "Search users").fill(query);
  await press(desk, "Search");
  await expectHeading(desk, "Users");
  await follow(desk, name);
  await expectHeading(desk, name);
}

export const verdict = (desk: Page) => desk.getByRole("region", { name: "Verdict" });

/** For what happens in the background, such as a mail's fate. */
export async function reloadUntil(desk: Page, text: string | RegExp): Promise<void> {
  await expect(async () => {
    await desk.reload();
    await expect(desk.getByRole("main")).toContainText(text, { timeout: 500 });
  }).toPass({ timeout: 30_000 });
}
