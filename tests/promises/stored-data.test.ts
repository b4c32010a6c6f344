/** What a release stored outside its database opens whole. The Rust suite has the databases. */
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { request, setCookie, setUp } from "../../integrations/authjs/test/app";
import { liveSession } from "../../integrations/authjs/test/scripted-provider";
import { withProvider } from "./provider";
import { exportedPeople, filesOf, releases, type KeptCookie } from "./releases";
import { signInAt } from "./sign-in";

function usersIn(text: string): Map<unknown, Record<string, unknown>> {
  const lines = text.trim().split("\n");
  const users = lines.map((line) => JSON.parse(line) as Record<string, unknown>);
  return new Map(users.map((user) => [user.id, user]));
}

for (const release of releases) {
  const files = filesOf(release);

  test(`the export of ${release} imports with nothing lost, and its users sign in`, () =>
    withProvider(async (provider) => {
      provider.run(["user", "import", files.users]);
      const released = usersIn(readFileSync(files.users, "utf8"));
      const today = usersIn(provider.run(["user", "export"]));

      assert.deepEqual([released.size, today.size], [4, 4]);
      for (const [id, user] of released) {
        assert.deepEqual(today.get(id), { ...today.get(id), ...user });
      }
      for (const person of exportedPeople) {
        assert.equal((await signInAt(`${provider.issuer}/login`, person)).pathname, "/account");
      }
    }));

  test(`the cookie of ${release} gives its session, and refreshes`, async (t) => {
    const kept = JSON.parse(readFileSync(files.cookie, "utf8")) as KeptCookie;
    t.mock.timers.enable({ apis: ["Date"], now: kept.writtenAt });
    const { app, answers, calls } = await setUp(t, {
      secret: kept.secret,
      callbacks: { session: ({ session, token }) => ({ ...session, plan: token.plan }) },
    });
    answers.introspect = { body: { ...liveSession, sub: kept.user.id } };

    const response = await app.handlers.GET(request("/api/auth/session", kept.cookie));
    const { user, plan } = (await response.json()) as Record<string, object>;
    assert.deepEqual([user, plan], [{ ...user, ...kept.user }, "gold"]);
    assert.equal(calls.introspect[0]?.get("token"), kept.refreshToken);

    t.mock.timers.tick(3_600_000);
    assert.match(setCookie(await app.proxy(request("/", kept.cookie))) ?? "", /=ey/);
    assert.equal(calls.token[0]?.get("refresh_token"), kept.refreshToken);
  });
}
