import assert from "node:assert/strict";
import { test } from "node:test";
import { Anteroom, type SessionDemand } from "../src/index.js";
import { authorizationParams, decodeIntent } from "../src/intent.js";
import { authenticationOf, satisfies, type Level } from "../src/step-up.js";

const NOW = 1_700_000_000;

const cases: [name: string, claims: Record<string, unknown>, level: Level, met: boolean][] = [
  ["the same level", { acr: "mfa", amr: ["pwd", "otp"], auth_time: NOW }, "mfa", true],
  ["a higher level", { acr: "phr", amr: ["swk", "user"], auth_time: NOW }, "mfa", true],
  ["a lower level", { acr: "mfa", amr: ["pwd", "otp"], auth_time: NOW }, "phr", false],
  ["an unknown level", { acr: "gold", amr: ["pwd"], auth_time: NOW }, "pwd", false],
  ["the last second", { acr: "pwd", amr: ["pwd"], auth_time: NOW - 60 }, "pwd", true],
  ["one second more", { acr: "pwd", amr: ["pwd"], auth_time: NOW - 61 }, "pwd", false],
  ["no time", { acr: "pwd", amr: ["pwd"] }, "pwd", false],
  ["no methods", { acr: "pwd", auth_time: NOW }, "pwd", false],
  ["Google alone", { acr: "pwd", amr: ["fed"], auth_time: NOW }, "pwd", false],
  ["Google and a code", { acr: "mfa", amr: ["fed", "otp"], auth_time: NOW }, "mfa", true],
];

for (const [name, claims, level, met] of cases) {
  test(`${name} ${met ? "meets" : "fails"} a demand for ${level} within a minute`, () => {
    assert.equal(
      satisfies(authenticationOf(claims), { level, withinSeconds: 60 }, NOW * 1000),
      met,
    );
  });
}

test("with no time limit only the level counts, and none is sent to the provider", () => {
  const old = authenticationOf({ acr: "mfa", amr: ["pwd", "otp"], auth_time: 1 });
  assert.deepEqual(
    [satisfies(old, { level: "mfa" }), satisfies(old, { level: "phr" })],
    [true, false],
  );
  assert.throws(() => satisfies(old, { level: "mfa", withinSeconds: NaN }), RangeError);

  const { state = "", ...params } = authorizationParams({ stepUp: { level: "mfa" } });
  assert.deepEqual(params, { acr_values: "mfa" });
  assert.deepEqual(decodeIntent(state).stepUp, { level: "mfa" });
});

test("a route's demand that is misspelt or empty is an error, not a pass", () => {
  const { withSession } = Anteroom({ anteroom: { publicPaths: [] } });
  for (const demand of [{ roles: "admin" }, { role: undefined }, { role: "" }, { level: "MFA" }]) {
    assert.throws(() => withSession(() => new Response(), demand as SessionDemand), RangeError);
  }
});

test("a misspelt level is an error, not a pass", () => {
  const proof = authenticationOf({ acr: "pwd", amr: ["pwd"], auth_time: NOW });
  assert.throws(() => satisfies(proof, { level: "MFA" as Level, withinSeconds: 60 }), RangeError);
});

test("a demand reaches the provider and comes back in state", () => {
  const intent = {
    returnTo: "/a?b=c&d",
    stepUp: { level: "phr", withinSeconds: 60 },
    retried: true,
  } as const;
  const { state = "", ...params } = authorizationParams(intent);

  assert.deepEqual(params, { acr_values: "phr", max_age: "60" });
  assert.deepEqual(decodeIntent(state), intent);
});

test("a very long address is left out of state, but the mark of a retry is not", () => {
  const { state } = authorizationParams({ returnTo: "/".padEnd(5000, "a"), retried: true });
  assert.equal(state, "retried=1");
});
