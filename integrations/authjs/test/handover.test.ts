import assert from "node:assert/strict";
import { test } from "node:test";
import { NextRequest } from "next/server";
import { leaveAnswer, takeAnswer, TICKET_HEADER } from "../src/handover.js";
import { request, sessionCookie, setUp } from "./app.js";

const answer = { sub: "user-1", token_type: "refresh_token", exp: 0 };
const ticketFor = (token: string) =>
  new Headers({ [TICKET_HEADER]: leaveAnswer(token, answer) ?? "" });

test("an answer is given once, and only for its own token", () => {
  const headers = ticketFor("mine");
  assert.equal(takeAnswer(headers, "mine"), answer);
  assert.equal(takeAnswer(headers, "mine"), undefined);
  assert.equal(takeAnswer(ticketFor("mine"), "another's"), undefined);
});

test("an answer lasts two seconds", (t) => {
  t.mock.timers.enable({ apis: ["Date"], now: Date.now() });
  const [early, late] = [ticketFor("mine"), ticketFor("mine")];
  t.mock.timers.tick(1_999);
  assert.equal(takeAnswer(early, "mine"), answer);
  t.mock.timers.tick(1);
  assert.equal(takeAnswer(late, "mine"), undefined);
});

test("a ticket that reaches this process over HTTP is void", async (t) => {
  const { issuer } = await setUp(t);
  t.mock.timers.enable({ apis: ["Date"], now: Date.now() });
  const headers = ticketFor("mine");
  await fetch(`${issuer}/.well-known/openid-configuration`, { headers });

  assert.equal(takeAnswer(headers, "mine"), undefined);
});

test("with nothing to decide the proxy asks nothing, and passes on no ticket", async (t) => {
  const { app, calls } = await setUp(t);
  const headers = { cookie: await sessionCookie(), [TICKET_HEADER]: "forged" };
  const response = await app.proxy(new NextRequest("http://app.localhost/", { headers }));

  assert.deepEqual(calls.introspect, []);
  assert.doesNotMatch(response.headers.get("x-middleware-override-headers") ?? "ticket", /ticket/);
});

test("what the proxy had to ask is left for the page", async (t) => {
  const { app } = await setUp(t, { callbacks: { authorized: () => true } });
  const response = await app.proxy(request("/", await sessionCookie()));
  const ticket = response.headers.get(`x-middleware-request-${TICKET_HEADER}`) ?? "";

  assert.equal(takeAnswer(new Headers({ [TICKET_HEADER]: ticket }), "refresh-1")?.sub, "user-1");
});
