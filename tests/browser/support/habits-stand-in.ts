/** Microsoft, Apple and GitHub on loopback, each with the habits that their documents describe. */
import { createHash, generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage, type Server } from "node:http";
import { text } from "node:stream/consumers";
import { exportJWK, jwtVerify, SignJWT } from "jose";
import { CHOOSER, CLIENT } from "./openid-stand-in";

const TENANT = "11111111-2222-3333-4444-555555555555";

interface Answer {
  status?: number;
  headers?: Record<string, string>;
  body?: string;
}

const json = (body: unknown, status = 200): Answer => ({ status, body: JSON.stringify(body) });
const html = (body: string): Answer => ({ headers: { "content-type": "text/html" }, body });

export class HabitsStandIn {
  readonly origin: string;
  readonly #apple = generateKeyPairSync("ec", { namedCurve: "P-256" });
  readonly #key = generateKeyPairSync("rsa", { modulusLength: 2048 });
  /** By code, the request and the account that was chosen. */
  readonly #trips = new Map<string, URLSearchParams>();
  readonly #knownToApple = new Set<string>();
  #asked = new URLSearchParams();
  #server?: Server;

  constructor(private readonly port: number) {
    this.origin = `http://127.0.0.1:${port}`;
  }

  /** The text of the `.p8` file. */
  get appleKey(): string {
    return this.#apple.privateKey.export({ type: "pkcs8", format: "pem" }).toString();
  }

  async start(): Promise<void> {
    this.#server = createServer((request, response) => {
      void this.#answer(request).then(({ status = 200, headers, body }) =>
        response.writeHead(status, headers).end(body),
      );
    });
    await once(this.#server.listen(this.port, "127.0.0.1"), "listening");
  }

  stop(): void {
    this.#server?.close().closeAllConnections();
  }

  async #answer(request: IncomingMessage): Promise<Answer> {
    const { pathname, searchParams } = new URL(request.url ?? "", this.origin);
    const [, kind = "", ...rest] = pathname.split("/");
    const base = `${this.origin}/${kind === "common" ? "common/v2.0" : kind}`;
    const email = request.headers.authorization?.replace("Bearer ", "");
    switch (rest.at(-1)) {
      case "openid-configuration":
        return json({
          issuer: base.replace("common", "{tenantid}"),
          authorization_endpoint: `${base}/authorize`,
          token_endpoint: `${base}/token`,
          jwks_uri: `${base}/keys`,
        });
      case "keys": {
        const issuer = kind === "common" ? base.replace("common", "{tenantid}") : undefined;
        return json({ keys: [{ ...(await exportJWK(this.#key.publicKey)), kid: "k", issuer }] });
      }
      case "authorize":
        if (searchParams.has("choice"))
          return this.#sendBack(kind, searchParams.get("account") ?? "");
        this.#asked = searchParams;
        return html(CHOOSER);
      case "token":
      case "access_token":
        return this.#exchange(
          kind,
          new URLSearchParams(await text(request)),
          request.headers.accept,
        );
      case "user":
        return request.headers["user-agent"]
          ? json({ id: 7, login: "grace", name: null })
          : json({}, 403);
      case "emails":
        return json([
          { email: "old@example.org", primary: false, verified: true },
          { email, primary: true, verified: true },
        ]);
      default:
        return json({}, 404);
    }
  }

  #sendBack(kind: string, account: string): Answer {
    const [code, callback] = [randomUUID(), this.#asked.get("redirect_uri") ?? ""];
    this.#trips.set(code, new URLSearchParams([...this.#asked, ["account", account]]));
    const answer = new URLSearchParams({ code, state: this.#asked.get("state") ?? "" });
    if (kind === "github") answer.set("iss", `${this.origin}/github/login/oauth`);
    if (kind !== "apple")
      return { status: 302, headers: { location: `${callback}?${String(answer)}` } };

    if (this.#asked.get("response_mode") !== "form_post")
      return json({ error: "invalid_request" }, 400);
    if (!this.#knownToApple.has(account))
      answer.set("user", JSON.stringify({ name: { firstName: "Grace", lastName: "Hopper" } }));
    this.#knownToApple.add(account);
    const fields = [...answer].map(
      ([name, value]) => `<input type="hidden" name="${name}" value='${value}'>`,
    );
    return html(
      `<form method="post" action="${callback}">${fields.join("")}</form><script>document.forms[0].submit()</script>`,
    );
  }

  async #exchange(kind: string, form: URLSearchParams, accept?: string): Promise<Answer> {
    const trip = this.#trips.get(form.get("code") ?? "");
    const [secret, email] = [form.get("client_secret") ?? "", trip?.get("account") ?? ""];
    const forApple = {
      issuer: "TEAM",
      subject: CLIENT.client_id,
      audience: `${this.origin}/apple`,
    };
    const isOurs =
      kind === "apple"
        ? await jwtVerify(secret, this.#apple.publicKey, forApple).then(Boolean, () => false)
        : secret === CLIENT.client_secret;
    const challenge = createHash("sha256")
      .update(form.get("code_verifier") ?? "")
      .digest("base64url");
    if (!isOurs || trip?.get("code_challenge") !== challenge)
      return json({ error: "invalid_grant" }, kind === "github" ? 200 : 400);
    if (kind === "github")
      return accept === "application/json"
        ? json({ access_token: email })
        : { body: `access_token=${email}` };

    const habits =
      kind === "apple"
        ? { iss: `${this.origin}/apple`, email_verified: "true", is_private_email: "true" }
        : { iss: `${this.origin}/${TENANT}/v2.0`, tid: TENANT, oid: "7", name: "Grace Hopper" };
    const token = new SignJWT({
      ...habits,
      sub: "1001",
      email,
      nonce: trip.get("nonce"),
      aud: CLIENT.client_id,
    })
      .setProtectedHeader({ alg: "RS256", kid: "k" })
      .setIssuedAt()
      .setExpirationTime("10m");
    return json({ id_token: await token.sign(this.#key.privateKey) });
  }
}
