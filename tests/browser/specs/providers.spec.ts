/** One provider of each kind, and a second Anteroom, all on loopback. */
import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { audit } from "../support/audit";
import { expect, test as base } from "../support/fixtures";
import { HabitsStandIn } from "../support/habits-stand-in";
import { CLIENT, OpenIdStandIn } from "../support/openid-stand-in";
import { freePort } from "../support/ports";
import { ada, Provider } from "../support/provider";
import {
  chooseUpstreamAccount,
  enterPassword,
  expectDashboard,
  expectHeading,
  field,
  follow,
  openAccount,
  openProvenAccount,
  press,
  signIn,
  signOut,
  VERIFICATION,
} from "../support/steps";

interface Upstreams {
  general: OpenIdStandIn;
  habits: HabitsStandIn;
  sister: Provider;
  sisterIssuer: string;
}

const test = base.extend<{ upstreams: Upstreams }>({
  upstreams: async ({ folder, mailbox }, use) => {
    const [general, habits] = [
      new OpenIdStandIn(await freePort()),
      new HabitsStandIn(await freePort()),
    ];
    const port = await freePort();
    // At another host than the first, or they would share cookies.
    const sisterIssuer = `http://127.0.0.1:${port}`;
    await mkdir(join(folder, "sister"));
    const sister = new Provider(port, join(folder, "sister"), {
      ANTEROOM_ISSUER: sisterIssuer,
      ANTEROOM_SMTP_URL: mailbox.url,
    });
    await Promise.all([habits.start(), sister.start()]);
    await use({ general, habits, sister, sisterIssuer });
    general.stop();
    habits.stop();
    await sister.stop();
  },
  providerSettings: async (
    { folder, upstreams: { general, habits, sister, sisterIssuer } },
    use,
  ) => {
    const table = (
      id: string,
      kind: string,
      issuer: string,
      more = 'secret_env = "UPSTREAM_SECRET"',
    ) =>
      `[providers.${id}]\nkind = "${kind}"\nissuer = "${issuer}"\nclient_id = "anteroom"\n${more}\n`;
    const trusted = 'trusted_domains = ["example.com"]';
    const tables = [
      table("microsoft", "microsoft", `${habits.origin}/common/v2.0`),
      table(
        "apple",
        "apple",
        `${habits.origin}/apple`,
        'secret_env = "APPLE_KEY"\nteam_id = "TEAM"\nkey_id = "KEY"',
      ),
      table("github", "github", `${habits.origin}/github`),
      table(
        "corp",
        "oidc",
        general.issuer,
        `name = "Example Corp"\nsecret_env = "UPSTREAM_SECRET"\n${trusted}`,
      ),
      table(
        "sister",
        "oidc",
        sisterIssuer,
        `name = "Sister"\nsecret_env = "SISTER_SECRET"\n${trusted}`,
      ),
    ];
    await writeFile(join(folder, "providers.toml"), tables.join(""));
    await use({
      ANTEROOM_PROVIDERS_FILE: "providers.toml",
      UPSTREAM_SECRET: CLIENT.client_secret,
      APPLE_KEY: habits.appleKey,
      SISTER_SECRET: sister.addClient("anteroom", sisterIssuer).client_secret,
    });
  },
});

test.use({ withGoogle: true, appSettings: { SIGN_IN_WITH: "corp" } });

test.beforeEach(async ({ provider, upstreams: { general, sister } }) => {
  const callback = (id: string) => `${provider.issuer}/login/with/${id}/callback`;
  await general.start(callback("corp"));
  sister.run(["client", "update", "anteroom", "--redirect-uri", callback("sister")]);
});

test("Microsoft, Apple and GitHub each sign a user up by mail, and in again", async ({
  page,
  app,
  mailbox,
}) => {
  for (const [provider, email, name] of [
    ["Microsoft", "grace@contoso.example", "Grace Hopper"],
    ["Apple", "x7@privaterelay.appleid.com", "Grace Hopper"],
    ["GitHub", "grace@example.net", "grace"],
  ] as const) {
    const comeThrough = async () => {
      await page.goto(`${app.origin}/dashboard`);
      await press(page, `Continue with ${provider}`);
      await chooseUpstreamAccount(page, email);
    };
    await comeThrough();
    await expectHeading(page, "Check your email");
    await page.goto(await mailbox.link(email, VERIFICATION));
    await press(page, "Continue");
    await press(page, "Not now");
    const id = await expectDashboard(page, { name });
    await signOut(page, app);
    await comeThrough();
    expect(await expectDashboard(page, { name })).toBe(id);
    await signOut(page, app);
  }
  await page.goto(`${app.origin}/dashboard`);
  await expect(
    page.getByRole("button", { name: "Continue with GitHub" }),
  ).toHaveAccessibleDescription("Last used");
  await audit(page, "sign-in-with-providers");
});

test("an app sends its user straight to an OpenID provider, which may then answer silently", async ({
  page,
  app,
}) => {
  await page.goto(app.origin);
  await press(page, "Sign in with corp");
  await chooseUpstreamAccount(page, "grace@example.com");
  await press(page, "Not now");
  const id = await expectDashboard(page, { name: "Grace Hopper" });
  await signOut(page, app);
  await page.goto(`${app.origin}/dashboard`);
  // One POST is redirected across all three sites.
  await press(page, "Continue with Example Corp");
  expect(await expectDashboard(page, { name: "Grace Hopper" })).toBe(id);
});

test("a second Anteroom is linked on the account page, signs in, and is unlinked", async ({
  page,
  app,
  provider,
  mailbox,
  upstreams: { sister, habits },
}) => {
  const there = { ...ada, email: "countess@example.com" };
  provider.addUser(ada);
  sister.addUser(there);
  const id = await signIn(page, app, ada);
  await openProvenAccount(page, provider, mailbox, ada);
  await press(page, "Link Sister");
  await enterPassword(page, there);
  await expect(page.getByRole("status")).toHaveText("Sister account linked.");
  await audit(page, "account-with-providers");

  const owners = await page.context().cookies(provider.issuer);
  await page.context().clearCookies({ domain: /localhost/ });
  await page.goto(`${app.origin}/dashboard`);
  await press(page, "Continue with Microsoft");
  await chooseUpstreamAccount(page, "");
  await expectHeading(page, "What’s your email address?");
  await field(page, "Email").fill("grace@example.net");
  await audit(page, "provider-without-address");
  habits.stop();
  await page.getByRole("link", { name: "Sign in another way" }).click();
  await press(page, "Continue with Apple");
  await expect(page.getByRole("alert")).toContainText("Apple sign-in didn’t work");
  await press(page, "Continue with Sister");
  expect(await expectDashboard(page, ada)).toBe(id);

  await page.context().addCookies(owners);
  await openAccount(page, provider, "Security");
  await follow(page, /^Unlink/);
  await press(page, "Unlink");
  await expect(page.getByRole("status")).toContainText("Sister account unlinked.");
});
