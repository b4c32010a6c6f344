import assert from "node:assert/strict";
import { test } from "node:test";
import { wayOut } from "../src/cancel.js";
import { createContext } from "../src/config.js";
import { encodeIntent } from "../src/intent.js";
import { request, setCookie, setUp } from "./app.js";

for (const [returnTo, location] of [
  ["/pay?to=bob", "/pay?to=bob&step_up=cancelled"],
  ["/pay?step_up=cancelled", "/pay?step_up=cancelled"],
  [undefined, "/home?step_up=cancelled"],
  ["https://other.localhost/pay", "/pay?step_up=cancelled"],
  ["//other.localhost", "/?step_up=cancelled"],
  ["/\\other.localhost", "/?step_up=cancelled"],
  ["/.//other.localhost", "/other.localhost?step_up=cancelled"],
  ["javascript:alert(1)", "/alert(1)?step_up=cancelled"],
  ["http://[", "/?step_up=cancelled"],
]) {
  test(`a cancelled step-up for ${returnTo ?? "no page"} stays in the app`, async (t) => {
    const { app } = await setUp(t, { anteroom: { signedInPath: "/home" } });
    const query = new URLSearchParams({
      error: "access_denied",
      error_description: "the user declined",
      state: encodeIntent({ returnTo, stepUp: { level: "mfa", withinSeconds: 60 } }),
    });
    const response = await app.handlers.GET(
      request(`/api/auth/callback/anteroom?${query.toString()}`),
    );

    assert.equal(response.headers.get("location"), location);
    assert.equal(setCookie(response), undefined);
  });
}

test("where every page demands a step-up, the way out ends and does not loop", () => {
  const context = createContext({
    anteroom: { publicPaths: [], cancelledPath: "/home", signedOutPath: "/bye" },
  });
  assert.equal(wayOut(context, "/pay?step_up=cancelled"), "/home?step_up=cancelled");
  assert.equal(wayOut(context, "/home/?step_up=cancelled"), "/bye?step_up=cancelled");
  const end = { digest: "ANTEROOM_STEP_UP_CANCELLED" };
  assert.throws(() => wayOut(context, "/bye?step_up=cancelled"), end);
  assert.throws(
    () => wayOut(createContext({ anteroom: { publicPaths: [] } }), "/?step_up=cancelled"),
    end,
  );
});
