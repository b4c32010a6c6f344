/** The example app's transfer, which calls `requireApproval`. */
import { createHash } from "node:crypto";
import type { Page } from "@playwright/test";
import { verifyAuthenticationResponse } from "@simplewebauthn/server";
import { audit } from "../support/audit";
import { passkeyDevice } from "../support/authenticators";
import { expect, test } from "../support/fixtures";
import { CALLBACK, requestsTo, sessionCookies } from "../support/observe";
import { ada, type Provider } from "../support/provider";
import {
  confirmByMail,
  expectHeading,
  field,
  follow,
  openAccount,
  openProvenAccount,
  press,
  setUpAuthenticator,
  signIn,
} from "../support/steps";

interface Evidence {
  id: string;
  spent_at?: string;
  authorization_details: { fields: { value: string }[] }[];
  passkey: Record<
    | "details_text"
    | "nonce"
    | "origin"
    | "rp_id"
    | "credential_id"
    | "public_key"
    | "authenticator_data"
    | "client_data_json"
    | "signature",
    string
  >;
}

const amount = (page: Page) => field(page, "Amount in euros");
const outcome = (page: Page) => page.getByRole("status");

async function ask(page: Page, euros: string): Promise<void> {
  await expectHeading(page, "Make a transfer");
  await amount(page).fill(euros);
  await press(page, "Move to Savings");
}

async function expectAsked(page: Page, euros: string): Promise<void> {
  await expectHeading(page, "Move money");
  await expect(page.getByRole("definition")).toHaveText([euros, "Everyday", "Savings"]);
}

function exported(provider: Provider): Evidence[] {
  const lines = provider.run(["approval", "export", ada.email]).split("\n").filter(Boolean);
  return lines.map((line) => JSON.parse(line) as Evidence);
}

const amountsSpent = (provider: Provider) =>
  exported(provider).flatMap((one) =>
    one.spent_at ? one.authorization_details[0]?.fields[0]?.value : [],
  );

/** As docs/approvals.md tells an auditor to. */
async function isGenuine(
  { passkey }: Evidence,
  detailsText = passkey.details_text,
): Promise<boolean> {
  const sha256 = (data: Buffer | string) => createHash("sha256").update(data).digest();
  const challenge = sha256(
    Buffer.concat([Buffer.from(passkey.nonce, "base64url"), sha256(detailsText)]),
  );
  const id = passkey.credential_id;
  const { verified } = await verifyAuthenticationResponse({
    response: {
      id,
      rawId: id,
      type: "public-key",
      clientExtensionResults: {},
      response: {
        authenticatorData: passkey.authenticator_data,
        clientDataJSON: passkey.client_data_json,
        signature: passkey.signature,
      },
    },
    expectedChallenge: challenge.toString("base64url"),
    expectedOrigin: passkey.origin,
    expectedRPID: passkey.rp_id,
    credential: {
      id,
      publicKey: new Uint8Array(Buffer.from(passkey.public_key, "base64url")),
      counter: 0,
    },
  });
  return verified;
}

test.beforeEach(async ({ page, app, provider }) => {
  provider.addUser(ada);
  await signIn(page, app, ada);
});

test("a user enrols, approves with the passkey, and leaves evidence that another library verifies", async ({
  page,
  app,
  provider,
  mailbox,
}) => {
  const [device, cookies] = [await passkeyDevice(page), await sessionCookies(page)];
  await follow(page, "Transfer");
  await ask(page, "1250.5");
  await confirmByMail(page, mailbox, ada);
  await device.touching(async () => {
    await press(page, "Create a passkey");
    await expectAsked(page, "€1,250.50");
    await audit(page, "approval");
    await press(page, "Approve with a passkey");
    await expect(outcome(page)).toContainText("Approved: €1,250.50");
  });

  const [evidence] = exported(provider) as [Evidence];
  await expect(outcome(page)).toContainText(evidence.id);
  expect(JSON.parse(evidence.passkey.details_text)).toEqual(evidence.authorization_details);
  expect(await isGenuine(evidence)).toBe(true);
  const altered = evidence.passkey.details_text.replace("1,250", "9,250");
  await expect(isGenuine(evidence, altered)).rejects.toThrow(/challenge/);

  expect(await sessionCookies(page)).toEqual(cookies);
  await page.goto(`${app.origin}/dashboard`);
  await expect(page.getByTestId("level")).toHaveText("pwd");
  await openAccount(page, provider, "Apps and keys");
  await expect(page.locator("[data-approval]")).toContainText(/Used by the app.*€1,250.50/s);
  await audit(page, "account-with-approval");
});

test.describe("with a passkey", () => {
  let device: Awaited<ReturnType<typeof passkeyDevice>>;
  const approve = (page: Page) =>
    device.touching(async () => {
      await press(page, "Approve with a passkey");
      await page.waitForURL(/approval=approved/);
    });

  /** Approves, and keeps the page from finishing by itself. */
  async function approveAndPause(page: Page, euros: string): Promise<void> {
    await ask(page, euros);
    await expectAsked(page, `€${euros}.00`);
    await page.route("**/api/auth/approval?*", (route) => route.abort());
    await approve(page);
    await page.waitForLoadState("networkidle");
    await page.unrouteAll();
  }

  test.beforeEach(async ({ page, app, provider, mailbox }) => {
    device = await passkeyDevice(page);
    await openProvenAccount(page, provider, mailbox, ada);
    await device.touching(async () => {
      await press(page, "Add a passkey");
      await expect(outcome(page)).toContainText("Passkey added");
    });
    await page.goto(`${app.origin}/transfer`);
  });

  test("a changed amount, a replay and another user's approval are each asked about anew", async ({
    page,
    app,
    provider,
    context,
    newBrowser,
  }) => {
    await approveAndPause(page, "10");
    await ask(page, "1000");
    await expectAsked(page, "€1,000.00");
    await press(page, "Decline");
    await expect(outcome(page)).toContainText("You declined");
    await expect(amount(page)).toHaveValue("1000");

    await approveAndPause(page, "20");
    const [address, stolen] = [
      page.url(),
      (await context.cookies()).filter(({ name }) => name.includes("approval")),
    ];
    const bob = { ...ada, email: "bob@example.com", name: "Bob" };
    provider.addUser(bob);
    const bobs = await newBrowser();
    await signIn(bobs, app, bob);
    await bobs.context().addCookies(stolen);
    await bobs.goto(address, { waitUntil: "networkidle" });
    await expect(amount(bobs)).toBeEmpty();
    await ask(bobs, "20");
    await expectHeading(bobs, "Confirm that it’s you");
    expect(amountsSpent(provider)).toEqual([]);

    await page.reload();
    await expect(outcome(page)).toContainText("Approved: €20.00");
    await context.addCookies(stolen);
    await page.reload();
    await expectAsked(page, "€20.00");
    expect(amountsSpent(provider)).toEqual(["€20.00"]);
  });

  test("two tabs each finish their own, and Back and reload repeat nothing", async ({
    page,
    app,
    provider,
    context,
  }) => {
    const callbacks = requestsTo(page, CALLBACK);
    const other = await context.newPage();
    await other.goto(`${app.origin}/transfer`);
    await ask(page, "1");
    await expectAsked(page, "€1.00");
    await ask(other, "2");
    await expectAsked(other, "€2.00");
    const second = other.url();
    await page.bringToFront();
    await approve(page);
    await expect(outcome(page)).toContainText("Approved: €1.00");

    await page.reload({ waitUntil: "networkidle" });
    await expect(outcome(page)).toBeEmpty();
    await page.goBack();
    await expectHeading(page, "This request is closed");
    await audit(page, "approval-closed");
    await page.goto(String(callbacks[0]));
    await expect(outcome(page)).toContainText("That approval is closed");

    // The virtual authenticator belongs to the first tab.
    await page.goto(second);
    await approve(page);
    await expect(outcome(page)).toContainText("Approved: €2.00");
    await press(other, "Decline");
    await expectHeading(other, "This request is closed");
    expect(amountsSpent(provider)).toEqual(["€2.00", "€1.00"]);
  });

  for (const [when, slow] of [
    ["before the old values arrive", "**/api/auth/approval?*"],
    ["before the page's script runs", "**/_next/static/**/*.js"],
  ] as const) {
    test(`after a decline, what is typed ${when} stays`, async ({ page }) => {
      await ask(page, "1000");
      await expectAsked(page, "€1,000.00");
      let release = () => {};
      const released = new Promise<void>((resolve) => (release = resolve));
      await page.route(slow, (route) => released.then(() => route.continue()));
      const [held, answered] = [
        page.waitForRequest(slow),
        page.waitForResponse(/auth\/approval\?/),
      ];
      await press(page, "Decline");
      await held;
      await amount(page).fill("10");
      release();
      await (await answered).finished();
      await page.waitForLoadState("networkidle");
      await expect(amount(page)).toHaveValue("10");
    });
  }

  test("a decline or Back leaves a form that works, and abandoned trips take little room", async ({
    page,
    provider,
    context,
  }) => {
    await ask(page, "30");
    await press(page, "Decline");
    await expect(outcome(page)).toContainText("You declined");
    await expect(amount(page)).toHaveValue("30");

    for (let trips = 0; trips < 2; trips++) {
      await amount(page).evaluate((input) =>
        input.insertAdjacentHTML(
          "afterend",
          `<input type="hidden" name="note" value="${"n".repeat(1900)}">`,
        ),
      );
      await ask(page, "40");
      await expectAsked(page, "€40.00");
      await page.goBack();
      await expect(page.getByRole("button", { name: "Move to Savings" })).toBeEnabled();
      await page.reload();
    }
    const trips = (await context.cookies()).filter(({ name }) => name.includes("approval"));
    expect(trips.map(({ value }) => value.length > 2000 && value.length < 4000)).toEqual([true]);
    await ask(page, "50");
    await approve(page);
    await expect(outcome(page)).toContainText("Approved: €50.00");
    expect(amountsSpent(provider)).toEqual(["€50.00"]);
  });
});

test("without JavaScript a code approves, and the longest details are shown whole", async ({
  page,
  app,
  provider,
  client,
  mailbox,
  browser,
}) => {
  await openProvenAccount(page, provider, mailbox, ada);
  const { authenticator } = await setUpAuthenticator(page);
  const storageState = await page.context().storageState();
  const plain = await (
    await browser.newContext({ javaScriptEnabled: false, storageState })
  ).newPage();
  await plain.goto(`${app.origin}/transfer`);
  await ask(plain, "5");
  await field(plain, "New code from your authenticator app").fill(await authenticator.code());
  await press(plain, "Approve");
  await ask(plain, "5");
  await expect(outcome(plain)).toContainText("Approved: €5.00");
  await plain.context().close();

  const fields = [
    { label: "To", value: "<b>Bob</b> דוד 12 3456" },
    { label: "Amount", value: "€1 000,00" },
    { label: "L".repeat(50), value: "W".repeat(300) },
  ];
  const { request_uri } = await provider.post("pushed_authorization_request_endpoint", client, {
    redirect_uri: app.origin + CALLBACK,
    response_type: "code",
    code_challenge: "A".repeat(43),
    code_challenge_method: "S256",
    authorization_details: JSON.stringify([{ type: "approval", action: "M".repeat(100), fields }]),
  });
  await page.goto(
    `${provider.issuer}/oauth/authorize?client_id=ledger&request_uri=${String(request_uri)}`,
  );
  await expect(page.getByRole("definition")).toHaveText(fields.map(({ value }) => value));
  const leftToRight = await page.getByText("12 3456", { exact: true }).evaluate(({ firstChild }) =>
    [0, 3].map((at) => {
      const digit = new Range();
      digit.setStart(firstChild as Node, at);
      digit.setEnd(firstChild as Node, at + 1);
      return digit.getBoundingClientRect().left;
    }),
  );
  expect(leftToRight).toEqual(leftToRight.toSorted((a, b) => a - b));
  await audit(page, "approval-by-code");
});
