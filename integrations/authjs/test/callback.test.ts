import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { encode } from "next-auth/jwt";
import { openCookie, request, SECRET, setCookie, setUp, type Changes } from "./app.js";
import { idToken } from "./scripted-provider.js";

/** Delivers a good code for a password sign-in that has just happened. */
async function finishSignIn(t: TestContext, config: Changes, state = "") {
  const { app, answers, issuer } = await setUp(t, config);
  const now = Math.floor(Date.now() / 1000);
  const claims = {
    iss: issuer,
    aud: "app",
    iat: now,
    exp: now + 60,
    auth_time: now,
    acr: "pwd",
    amr: ["pwd"],
  };
  answers.token = {
    body: {
      token_type: "Bearer",
      access_token: "a",
      refresh_token: "r",
      id_token: idToken(claims),
    },
  };

  const salt = "authjs.pkce.code_verifier";
  const pkce = await encode({ secret: SECRET, salt, token: { value: "v", provider: "anteroom" } });
  const query = new URLSearchParams({ code: "c", state }).toString();
  return app.handlers.GET(request(`/api/auth/callback/anteroom?${query}`, `${salt}=${pkce}`));
}

const notesRefusal = ({ headers }: Response) =>
  headers.getSetCookie().some((line) => line.startsWith("anteroom.refused=1"));

function assertDenied(response: Response, ofAccount = true): void {
  assert.equal(notesRefusal(response), ofAccount);
  assert.equal(
    response.headers.get("location"),
    "http://app.localhost/api/auth/error?error=AccessDenied",
  );
  assert.equal(setCookie(response), undefined);
}

test("at sign-in the app's jwt callback sees Anteroom's id, and what it adds is kept", async (t) => {
  const response = await finishSignIn(t, {
    callbacks: { jwt: ({ token }) => ({ ...token, customer: token.sub }) },
  });

  assert.equal((await openCookie(setCookie(response)))?.customer, "user-1");
  assert.ok(!notesRefusal(response));
});

test("a refusal by the app's signIn callback is not retried", async (t) => {
  assertDenied(await finishSignIn(t, { callbacks: { signIn: () => false } }));
  const signIn = () => Promise.reject(new Error("not a customer"));
  assertDenied(await finishSignIn(t, { callbacks: { signIn } }));
  assert.ok(notesRefusal(await finishSignIn(t, { callbacks: { signIn: () => "/no" } })));
});

test("a refusal by the app's jwt callback ends on the error page, not in a loop", async (t) => {
  assertDenied(await finishSignIn(t, { callbacks: { jwt: () => null } }));
});

test("a step-up that is still unmet after its retry ends on the error page", async (t) => {
  assertDenied(await finishSignIn(t, {}, "level=mfa&within=300&retried=1"), false);
});
