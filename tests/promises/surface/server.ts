/** Routes, discovery members, claims and metrics, as a running server shows them. */
import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { decodeJwt } from "jose";
import { freePort } from "../../browser/support/ports";
import { ada, type Provider } from "../../browser/support/provider";
import { signInAt } from "../sign-in";
import type { Entry } from "./entries";

/** Tries every path that the source mentions. */
export async function routes(origin: string, source: string): Promise<Entry[]> {
  const mentioned = [...source.matchAll(/"(\/[\w./-]*)"/g)].map(([, path = ""]) => path);
  const nowhere = "There is nothing at this address";
  const entries: Entry[] = [];
  for (const path of new Set(mentioned)) {
    for (const method of ["GET", "POST", "OPTIONS"]) {
      const response = await fetch(origin + path, { method, redirect: "manual" });
      const exists = !(await response.text()).includes(nowhere) && response.status !== 405;
      if (exists) entries.push([["routes", `${method} ${path}`], "optional"]);
    }
  }
  return entries;
}

export async function discovery({ issuer }: Provider): Promise<Entry[]> {
  const response = await fetch(`${issuer}/.well-known/openid-configuration`);
  const members = Object.entries((await response.json()) as Record<string, unknown>);
  return members.flatMap(([name, value]): Entry[] => {
    // What is announced as missing may come.
    const values = [value].flat().filter((one) => one !== false);
    const shown = values.map((one) => String(one).replace(issuer, "ISSUER"));
    return [[], ...shown.map((one) => [one])].map((rest) => [
      ["discovery", name, ...rest],
      "always",
    ]);
  });
}

/** From one whole session: a sign-in, each use of its tokens, and the logout. */
export async function claims(provider: Provider): Promise<Entry[]> {
  const port = await freePort();
  const listener = createServer().listen(port, "127.0.0.1");
  try {
    const [origin, verifier] = [`http://127.0.0.1:${port}`, randomBytes(32).toString("hex")];
    const extra = ["--backchannel-logout-uri", origin, "--machine-scope", "read"];
    const client = provider.addClient("claims", origin, extra);
    provider.addUser(ada, ["admin"]);
    const redirect = { redirect_uri: `${origin}/api/auth/callback/anteroom` };
    const request = new URLSearchParams({
      ...redirect,
      client_id: client.client_id,
      response_type: "code",
      scope: "openid profile email",
      nonce: "n",
      code_challenge: createHash("sha256").update(verifier).digest("base64url"),
      code_challenge_method: "S256",
    });
    const back = await signInAt(`${provider.issuer}/oauth/authorize?${request.toString()}`, ada);
    const post = (endpoint: string, form: Record<string, string>) =>
      provider.post(`${endpoint}_endpoint`, client, form) as Promise<Record<string, string>>;
    const code = { code: back.searchParams.get("code") ?? "", code_verifier: verifier };
    const tokens = await post("token", { grant_type: "authorization_code", ...redirect, ...code });
    const { access_token: access = "", refresh_token: refresh = "", id_token: id = "" } = tokens;
    const own = await post("token", { grant_type: "client_credentials" });
    const headers = { authorization: `Bearer ${access}` };
    const userinfo = await fetch(await provider.endpoint("userinfo_endpoint"), { headers });

    const documents: Record<string, object> = {
      "token response": tokens,
      "ID token": decodeJwt(id),
      "access token": decodeJwt(access),
      "a client's own token": decodeJwt(own.access_token ?? ""),
      userinfo: (await userinfo.json()) as object,
      "introspection of an access token": await post("introspection", { token: access }),
      "introspection of a refresh token": await post("introspection", { token: refresh }),
    };
    const noticed = once(listener, "request", { signal: AbortSignal.timeout(60_000) });
    provider.run(["user", "logout", ada.email]);
    const [notice, answer] = (await noticed) as [IncomingMessage, ServerResponse];
    const form = new URLSearchParams(await text(notice));
    answer.end();
    documents["logout token"] = decodeJwt(form.get("logout_token") ?? "");

    return Object.entries(documents).flatMap(([name, document]) =>
      Object.entries(document).map(([claim, value]): Entry => {
        const type = Array.isArray(value) ? "list" : typeof value;
        return [["claims", name, `${claim}: ${type}`], "always"];
      }),
    );
  } finally {
    listener.close().closeAllConnections();
  }
}

export async function metrics(address: string): Promise<Entry[]> {
  const samples = (await (await fetch(address)).text()).matchAll(/^(\w+)(\S*) /gm);
  return [...samples].flatMap(([, name = "", labels = ""]) => {
    // Routes and statuses depend on the traffic, but a dashboard may name any other value.
    const named = labels.replace(/\b(route|status|le)="[^"]*"/g, "$1").match(/[\w="]+/g) ?? [];
    const paths = [[], ...named.map((label) => [label])];
    return paths.map((rest): Entry => [["metrics", name, ...rest], "always"]);
  });
}
