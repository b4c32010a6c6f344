import assert from "node:assert/strict";
import { test } from "node:test";
import { NextRequest } from "next/server";
import { Anteroom, type AnteroomSession } from "../src/index.js";
import { openCookie, request, SECRET, sessionCookie, setCookie, setUp } from "./app.js";
import { liveSession } from "./scripted-provider.js";

const SESSION = "/api/auth/session";

test("the session holds the id, the current roles and how the user signed in", async (t) => {
  const { app, issuer } = await setUp(t);
  const response = await app.handlers.GET(request(SESSION, await sessionCookie()));

  const { expires, ...session } = (await response.json()) as AnteroomSession;
  assert.deepEqual(session, {
    user: { id: "user-1", name: "Ada", email: "ada@example.com", roles: ["admin"], metadata: {} },
    accountUrl: `${issuer}/account`,
    authentication: { level: "pwd", methods: ["pwd"], time: 1_700_000_000 },
  });
});

test("the app's callbacks add to the session but can neither leak nor lose the tokens", async (t) => {
  const { app } = await setUp(t, {
    callbacks: {
      jwt: ({ token }) => ({ name: token.name, plan: "gold" }),
      session: ({ session, token }) => ({ expires: session.expires, everything: token }),
    },
  });
  const response = await app.handlers.GET(request(SESSION, await sessionCookie()));

  const json = await response.text();
  assert.match(json, /"plan":"gold"/);
  assert.match(json, /"id":"user-1"/);
  assert.doesNotMatch(json, /refresh-1|signature/);
  const saved = await openCookie(setCookie(response));
  assert.equal(saved?.plan, "gold");
  assert.ok(saved.anteroom);
});

test("the app's jwt callback can end the session", async (t) => {
  const { app } = await setUp(t, { callbacks: { jwt: () => null } });
  const response = await app.handlers.GET(request(SESSION, await sessionCookie()));

  assert.equal(await response.json(), null);
});

test("by default every request asks the provider", async (t) => {
  const { app, answers } = await setUp(t);
  const cookie = await sessionCookie();
  assert.ok(await (await app.handlers.GET(request(SESSION, cookie))).json());

  answers.introspect = { body: { active: false } };
  assert.equal(await (await app.handlers.GET(request(SESSION, cookie))).json(), null);
});

test("a cookie that was opened before still expires, and opens under no other secret", async (t) => {
  t.mock.timers.enable({ apis: ["Date"], now: Date.now() });
  const secret = [SECRET];
  const { app, answers } = await setUp(t, { secret });
  const cookie = await sessionCookie();
  const session = async () =>
    (await (await app.handlers.GET(request(SESSION, cookie))).json()) as AnteroomSession | null;
  assert.ok(await session());
  assert.ok(await session());

  secret[0] = "a-secret-that-has-replaced-the-first";
  assert.equal(await session(), null);
  secret[0] = SECRET;
  assert.ok(await session());

  t.mock.timers.tick(31 * 86_400_000);
  answers.token = { status: 500, body: {} };
  assert.equal(await session(), null);
});

test("the optional cache lasts as long as it was told to", async (t) => {
  t.mock.timers.enable({ apis: ["Date"], now: Date.now() });
  const { app, answers } = await setUp(t, { anteroom: { cacheSeconds: 5 } });
  const cookie = await sessionCookie();
  await app.handlers.GET(request(SESSION, cookie));
  answers.introspect = { body: { active: false } };

  t.mock.timers.tick(4_999);
  assert.ok(await (await app.handlers.GET(request(SESSION, cookie))).json());
  t.mock.timers.tick(1);
  assert.equal(await (await app.handlers.GET(request(SESSION, cookie))).json(), null);
});

test("a new name and address show at once, and the cookie stays as it is", async (t) => {
  const { app, answers } = await setUp(t, { callbacks: { jwt: ({ token }) => token } });
  answers.introspect = { body: { ...liveSession, name: "Ada King", email: "King@example.com" } };
  const response = await app.handlers.GET(request(SESSION, await sessionCookie()));

  const { user } = (await response.json()) as AnteroomSession;
  assert.deepEqual([user.name, user.email], ["Ada King", "king@example.com"]);
  assert.equal(setCookie(response), undefined);
});

test("a long cache is refused", () => {
  assert.throws(() => Anteroom({ anteroom: { publicPaths: [], cacheSeconds: 3600 } }), RangeError);
});

for (const answer of [{ status: 503, body: {} }, { body: { active: "yes" } }]) {
  test(`introspection answering ${JSON.stringify(answer)} gives 503 and keeps the cookie`, async (t) => {
    const { app, answers } = await setUp(t);
    answers.introspect = answer;
    const response = await app.handlers.GET(request(SESSION, await sessionCookie()));

    assert.equal(response.status, 503);
    assert.equal(setCookie(response), undefined);
  });
}

test("the sign-out endpoint revokes the token and leads to the provider", async (t) => {
  const { app, calls, issuer } = await setUp(t);
  const session = await sessionCookie();
  const csrf = await app.handlers.GET(request("/api/auth/csrf"));
  const cookie = [session, ...csrf.headers.getSetCookie().map((line) => line.split(";")[0])].join(
    "; ",
  );
  const signOut = (form: Record<string, string>) =>
    app.handlers.POST(
      new NextRequest("http://app.localhost/api/auth/signout", {
        method: "POST",
        headers: { cookie, "x-auth-return-redirect": "1" },
        body: new URLSearchParams(form),
      }),
    );

  await signOut({ csrfToken: "forged" });
  assert.equal(calls.revoke.length, 0);

  const response = await signOut((await csrf.json()) as { csrfToken: string });
  const url = new URL(((await response.json()) as { url: string }).url);
  assert.equal(calls.revoke[0]?.get("token"), "refresh-1");
  assert.equal(url.origin + url.pathname, `${issuer}/logout`);
  assert.equal(url.searchParams.get("post_logout_redirect_uri"), "http://app.localhost/");
  assert.ok(url.searchParams.has("id_token_hint"));
  assert.equal(calls.logout[0]?.get("id_token_hint"), url.searchParams.get("id_token_hint"));
  assert.match(setCookie(response) ?? "", /Max-Age=0/);
});

test("a sign-out that cannot reach the provider still deletes the cookie", async (t) => {
  const { app } = await setUp(t);
  const csrf = await app.handlers.GET(request("/api/auth/csrf"));
  const cookies = csrf.headers.getSetCookie().map((line) => line.split(";")[0]);
  const signOut = new NextRequest("http://app.localhost/api/auth/signout", {
    method: "POST",
    headers: { cookie: [await sessionCookie(), ...cookies].join("; ") },
    body: new URLSearchParams((await csrf.json()) as { csrfToken: string }),
  });
  t.mock.method(globalThis, "fetch", () => Promise.reject(new Error("down")));
  const response = await app.handlers.POST(signOut);

  assert.equal(response.status, 503);
  assert.match(setCookie(response) ?? "", /Max-Age=0/);
});
