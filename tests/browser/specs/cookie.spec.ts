import { decode } from "next-auth/jwt";
import { expect, test } from "../support/fixtures";
import { askApp, sessionCookies } from "../support/observe";
import { ada } from "../support/provider";
import { signIn } from "../support/steps";

test("with the longest name and address the cookie is one chunk", async ({
  page,
  app,
  provider,
}) => {
  const email = `${"a".repeat(64)}@${"b".repeat(63)}.${"c".repeat(63)}.${"d".repeat(53)}.example`;
  const longest = { ...ada, email, name: "𠮷".repeat(100) };
  expect([Buffer.byteLength(email), Buffer.byteLength(longest.name)]).toEqual([254, 400]);
  provider.addUser(longest, ["admin", "auditor", "support"]);

  await signIn(page, app, longest);

  await expect(page.getByTestId("email")).toHaveText(email);
  expect((await sessionCookies(page)).map(({ name }) => name)).toEqual(["authjs.session-token"]);
});

test("no token reaches the session JSON or the page, and none passes for an API key", async ({
  page,
  app,
  provider,
}) => {
  provider.addUser(ada, ["admin"]);
  const id = await signIn(page, app, ada);
  const cookies = await sessionCookies(page);
  const stored = await decode<{ anteroom: { refreshToken: string; idToken: string } }>({
    token: cookies[0]?.value,
    secret: app.settings.AUTH_SECRET ?? "",
    salt: "authjs.session-token",
  });
  if (!stored) throw new Error("The session cookie did not open.");

  expect(await (await askApp(app, "/api/auth/session", cookies)).json()).toEqual({
    user: { id, name: ada.name, email: ada.email, roles: ["admin"], metadata: {} },
    accountUrl: `${provider.issuer}/account`,
    authentication: { level: "pwd", methods: ["pwd"], time: expect.any(Number) },
    expires: expect.any(String),
  });
  for (const token of [stored.anteroom.refreshToken, stored.anteroom.idToken]) {
    expect(await page.content()).not.toContain(token);
    const response = await fetch(`${app.direct}/api/accounts`, {
      headers: { authorization: `Bearer ${token}` },
    });
    expect(response.status).toBe(401);
  }
});
