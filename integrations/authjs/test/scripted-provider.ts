/** A loopback provider whose answers a test dictates, for faults that a real one won't show on cue. */
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import type { TestContext } from "node:test";

type Endpoint = "token" | "introspect" | "revoke" | "logout";

export interface Answer {
  status?: number;
  body: unknown;
}

export function idToken(claims: object = {}): string {
  const payload = { sub: "user-1", name: "Ada", email: "ada@example.com", ...claims };
  const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString("base64url");
  return `${encode({ alg: "RS256" })}.${encode(payload)}.signature`;
}

export const liveSession = {
  active: true,
  token_type: "refresh_token",
  sub: "user-1",
  roles: ["admin"],
  acr: "pwd",
  amr: ["pwd"],
  auth_time: 1_700_000_000,
};

export async function scriptedProvider(t: TestContext) {
  const answers: Record<Endpoint, Answer> = {
    token: { body: { refresh_token: "refresh-2", id_token: idToken(), expires_in: 900 } },
    introspect: { body: liveSession },
    revoke: { body: {} },
    logout: { body: {} },
  };
  const calls: Record<Endpoint, URLSearchParams[]> = {
    token: [],
    introspect: [],
    revoke: [],
    logout: [],
  };

  const server = createServer((request, response) => {
    void text(request).then((form) => {
      const { status = 200, body } = answer(request.url ?? "", form);
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  const issuer = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  function answer(path: string, form: string): Answer {
    if (path === "/.well-known/openid-configuration") {
      return {
        body: {
          issuer,
          authorization_endpoint: `${issuer}/authorize`,
          userinfo_endpoint: `${issuer}/userinfo`,
          token_endpoint: `${issuer}/token`,
          introspection_endpoint: `${issuer}/introspect`,
          revocation_endpoint: `${issuer}/revoke`,
          end_session_endpoint: `${issuer}/logout`,
        },
      };
    }
    const { pathname, search } = new URL(path, issuer);
    const endpoint = pathname.slice(1) as Endpoint;
    calls[endpoint].push(new URLSearchParams(form || search));
    return answers[endpoint];
  }

  return { issuer, answers, calls };
}
