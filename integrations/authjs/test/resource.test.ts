import assert from "node:assert/strict";
import { test } from "node:test";
import { NextRequest } from "next/server";
import { request, setUp } from "./app.js";
import type { Answer } from "./scripted-provider.js";

const url = "https://bank.example/api/mcp";
const options = { url, scopes: ["read", "write"] };
const METADATA = "https://bank.example/.well-known/oauth-protected-resource/api/mcp";
const token = { active: true, token_type: "Bearer", sub: "user-1", aud: url, scope: "read" };
const call = (authorization: string) =>
  new NextRequest("http://other.localhost/api/mcp", { headers: { authorization } });

const cases: [name: string, answer: Answer, status: number][] = [
  ["a token with the audience and scope", { body: token }, 200],
  ["one audience of several", { body: { ...token, aud: ["urn:x", `${url}/`] } }, 200],
  ["a revoked token", { body: { active: false } }, 401],
  ["another audience", { body: { ...token, aud: `${url}/more` } }, 401],
  ["the request's own host", { body: { ...token, aud: "http://other.localhost/api/mcp" } }, 401],
  ["no audience", { body: { ...token, aud: undefined } }, 401],
  ["a refresh token", { body: { ...token, token_type: "refresh_token" } }, 401],
  ["a client's own token", { body: { ...token, sub: undefined } }, 401],
  ["a scope that only starts alike", { body: { ...token, scope: "reader write" } }, 403],
  ["an outage", { status: 503, body: {} }, 503],
];

for (const [name, answer, status] of cases) {
  test(`withAccessToken answers ${status} for ${name}`, async (t) => {
    const { app, answers } = await setUp(t);
    answers.introspect = answer;
    const route = app
      .protectedResource(options)
      .withAccessToken("read", (_request, { userId }) => new Response(userId));

    const response = await route(call("Bearer token"), {});

    assert.equal(response.status, status);
    assert.equal((await response.text()) === "user-1", status === 200);
    const challenge = response.headers.get("www-authenticate") ?? "";
    assert.equal(challenge.includes(METADATA), status === 401 || status === 403);
  });
}

test("the challenge leads to the document, which names the issuer", async (t) => {
  const { app, issuer, calls } = await setUp(t);
  const api = app.protectedResource(options);

  const refused = await api.withAccessToken("read", () => new Response())(call(""), {});

  const challenge = `Bearer resource_metadata="${METADATA}", scope="read"`;
  assert.equal(refused.headers.get("www-authenticate"), challenge);
  assert.equal(calls.introspect.length, 0);
  assert.deepEqual(await (await api.metadata(request("/"))).json(), {
    resource: url,
    authorization_servers: [issuer],
    scopes_supported: ["read", "write"],
    bearer_methods_supported: ["header"],
  });
});

test("a token is asked about at every call, whatever cacheSeconds says", async (t) => {
  const { app, answers } = await setUp(t, { anteroom: { cacheSeconds: 300 } });
  const route = app.protectedResource(options).withAccessToken("read", () => new Response());
  answers.introspect = { body: token };
  assert.equal((await route(call("Bearer token"), {})).status, 200);
  answers.introspect = { body: { active: false } };
  assert.equal((await route(call("Bearer token"), {})).status, 401);
});

test("a path without AUTH_URL lets nobody in", async (t) => {
  const { app, answers } = await setUp(t);
  answers.introspect = { body: { ...token, aud: "http://other.localhost/api/mcp" } };
  const api = app.protectedResource({ ...options, url: "/api/mcp" });
  const route = api.withAccessToken("read", () => new Response());
  assert.equal((await route(call("Bearer token"), {})).status, 503);
});

const bound = { ...token, token_type: "DPoP" };
const badProof = { status: 400, body: { error: "invalid_dpop_proof" } };
const boundCases: [name: string, scheme: string, proof: string, answer: Answer, error?: string][] =
  [
    ["a bound token with its proof", "dpop", "a.b.c", { body: bound }],
    ["a bound token sent as Bearer", "Bearer", "a.b.c", { body: bound }, "invalid_token"],
    ["a bearer token sent as DPoP", "DPoP", "a.b.c", { body: token }, "invalid_token"],
    ["no proof", "DPoP", "", { body: bound }, "invalid_dpop_proof"],
    ["two proofs", "DPoP", "a.b.c, d.e.f", { body: bound }, "invalid_dpop_proof"],
    ["a proof that Anteroom refuses", "DPoP", "a.b.c", badProof, "invalid_dpop_proof"],
  ];

for (const [name, scheme, dpop, answer, error] of boundCases) {
  test(`withAccessToken gives ${error ?? "access"} for ${name}`, async (t) => {
    const { app, answers, calls } = await setUp(t);
    answers.introspect = answer;
    const route = app.protectedResource(options).withAccessToken("read", () => Response.json({}));
    const headers = { authorization: `${scheme} token`, dpop };

    const response = await route(
      new NextRequest("http://other.localhost/api/mcp/a?b", { headers }),
      {},
    );

    assert.deepEqual(await response.json(), error ? { error } : {});
    assert.equal(response.status, error ? 401 : 200);
    if (error) return;
    const passedOn = { token: "token", dpop_proof: dpop, htm: "GET", htu: `${url}/a` };
    assert.deepEqual(
      calls.introspect.map((form) => Object.fromEntries(form)),
      [passedOn],
    );
  });
}

test("with requireDpop a bearer token is asked for a proof", async (t) => {
  const { app, answers } = await setUp(t);
  answers.introspect = { body: token };
  const api = app.protectedResource({ ...options, requireDpop: true });
  const refused = await api.withAccessToken("read", () => new Response())(call("Bearer token"), {});
  assert.match(refused.headers.get("www-authenticate") ?? "", /^DPoP .*algs="RS256 PS256 ES256"$/);
});
