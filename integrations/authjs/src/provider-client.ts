/** The calls that the app's server makes to Anteroom. */
import { SetupError } from "./errors.js";
import { readJson, refusalIn, send, unusable } from "./http.js";

export interface Credentials {
  issuer: string;
  clientId: string;
  clientSecret: string;
}

export interface Tokens {
  refresh_token?: string;
  id_token?: string;
  expires_in?: number;
}

/** What introspection says of an active token (RFC 7662). */
export interface ActiveToken {
  sub: string;
  token_type: string;
  exp: number;
  scope?: string;
  aud?: string | string[];
  client_id?: string;
  roles?: string[];
  metadata?: Record<string, unknown>;
  name?: string;
  email?: string;
  acr?: string;
  amr?: string[];
  auth_time?: number;
  org_id?: string;
  org_slug?: string;
  org_name?: string;
  org_roles?: string[];
  org_permissions?: string[];
  org_metadata?: Record<string, unknown>;
  org_required_acr?: string;
  organizations?: { id: string; slug: string; name: string }[];
  /** Ours: the organization that the question named. */
  named?: string;
}

/** What a session's check asks about organizations. */
export interface Question {
  organization?: string;
  list?: boolean;
}

type Endpoint =
  `${"authorization" | "approval_spending" | "token" | "introspection" | "revocation" | "end_session" | "pushed_authorization_request"}_endpoint`;
type Metadata = Partial<Record<Endpoint, string>> & { issuer: string };

const MAX_CACHED_ANSWERS = 10_000;
const MAX_HINT_LENGTH = 7_500;

export class ProviderClient {
  #metadata?: Metadata;
  readonly #refreshes = new Map<string, Promise<Tokens | null>>();
  readonly #answers = new Map<string, { answer: ActiveToken; askedAt: number }>();

  constructor(readonly credentials: () => Credentials) {}

  get accountUrl(): string {
    return `${this.credentials().issuer}/account`;
  }

  get organizationsUrl(): string {
    return `${this.credentials().issuer}/organizations`;
  }

  /** New tokens, or `null` if the session has ended. Parallel calls share one request. */
  refresh(refreshToken: string): Promise<Tokens | null> {
    let pending = this.#refreshes.get(refreshToken);
    if (!pending) {
      pending = this.#refresh(refreshToken).finally(() => this.#refreshes.delete(refreshToken));
      this.#refreshes.set(refreshToken, pending);
    }
    return pending;
  }

  /** What an active token stands for, or `null`. Only active answers are ever cached, and a cached
   * one may be to another question. */
  async introspect(
    token: string,
    cacheSeconds = 0,
    { organization, list }: Question = {},
  ): Promise<ActiveToken | null> {
    const askedAt = Date.now();
    const cached = this.#answers.get(token);
    if (cached && askedAt - cached.askedAt < cacheSeconds * 1000) return cached.answer;
    this.#answers.delete(token);

    const form = {
      token,
      ...(organization && { organization }),
      ...(list && { list_organizations: "true" }),
    };
    const active = await readActive(await this.post("introspection_endpoint", form));
    const answer = active && { ...active, named: organization };
    if (answer && cacheSeconds > 0) {
      if (this.#answers.size >= MAX_CACHED_ANSWERS) this.#answers.clear();
      this.#answers.set(token, { answer, askedAt });
    }
    return answer;
  }

  /** The same for a token that came with a DPoP proof, which this call spends. */
  async introspectWithProof(token: string, proof: Record<"dpop_proof" | "htm" | "htu", string>) {
    const response = await this.post("introspection_endpoint", { token, ...proof });
    const { error } = await refusalIn(response);
    return error === "invalid_dpop_proof" ? error : readActive(response);
  }

  async revoke(token: string): Promise<void> {
    this.#answers.delete(token);
    const response = await this.post("revocation_endpoint", { token });
    if (!response.ok) throw unusable(response);
  }

  /** The address at which a browser ends its session (OpenID Connect RP-Initiated Logout). */
  async endSessionUrl(returnTo?: string, idToken?: string): Promise<string> {
    const url = new URL(await this.endpoint("end_session_endpoint"));
    url.searchParams.set("client_id", this.credentials().clientId);
    if (returnTo) url.searchParams.set("post_logout_redirect_uri", returnTo);
    // Without the hint Anteroom asks the user, which is better than an address that it refuses.
    if (idToken && idToken.length <= MAX_HINT_LENGTH)
      url.searchParams.set("id_token_hint", idToken);
    return url.href;
  }

  /** Ends the session that the ID token names, as a browser's visit would, and says whether it did. */
  async endSession(idToken: string): Promise<boolean> {
    const response = await send(await this.endSessionUrl(undefined, idToken));
    if (response.status >= 500) throw unusable(response);
    return response.status < 400;
  }

  /** Pushes a request that nobody will use (RFC 9126), to have its address judged. */
  async acceptsCallback(address: string): Promise<boolean> {
    const response = await this.post("pushed_authorization_request_endpoint", {
      redirect_uri: address,
      response_type: "code",
      scope: "openid",
      code_challenge: "A".repeat(43),
      code_challenge_method: "S256",
    });
    if (!response.ok && response.status !== 400) throw unusable(response);
    return response.ok;
  }

  /** A logout with neither a cookie nor a hint ends nothing, but has its address judged. */
  async acceptsReturnAfterLogout(address: string): Promise<boolean> {
    return (await send(await this.endSessionUrl(address))).status !== 400;
  }

  async endpoint(name: Endpoint): Promise<string> {
    const address = (await this.#discover())[name];
    if (address) return address;
    // It may have been upgraded since it was asked.
    this.#metadata = undefined;
    throw new SetupError(`Anteroom lists no ${name}. Upgrade it.`);
  }

  async post(endpoint: Endpoint, form: Record<string, string>): Promise<Response> {
    const { clientId, clientSecret } = this.credentials();
    const basic = btoa(`${encodeURIComponent(clientId)}:${encodeURIComponent(clientSecret)}`);
    const response = await send(await this.endpoint(endpoint), {
      method: "POST",
      headers: { authorization: `Basic ${basic}` },
      body: new URLSearchParams(form),
    });
    if (response.status !== 401) return response;
    throw new SetupError(
      `Anteroom has no client "${clientId}" with this secret. Correct AUTH_ANTEROOM_ID and ` +
        "AUTH_ANTEROOM_SECRET. `anteroom dev` prints its own at each start; for another client, " +
        `\`anteroom client rotate-secret ${clientId}\` makes a new secret.`,
    );
  }

  async #refresh(refreshToken: string): Promise<Tokens | null> {
    const response = await this.post("token_endpoint", {
      grant_type: "refresh_token",
      refresh_token: refreshToken,
    });
    // Only this error speaks about the session; the others are faults of the set-up.
    if ((await refusalIn(response)).error === "invalid_grant") return null;
    const tokens = await readJson<Tokens>(response);
    if (!tokens.refresh_token || !tokens.id_token) throw unusable(response);
    return tokens;
  }

  async #discover(): Promise<Metadata> {
    const { issuer } = this.credentials();
    if (this.#metadata?.issuer === issuer) return this.#metadata;
    const response = await send(`${issuer}/.well-known/openid-configuration`);
    if (response.status >= 300 && response.status < 500 && response.status !== 429) {
      throw new SetupError(
        `No Anteroom answers at ${issuer} (status ${response.status}). Set AUTH_ANTEROOM_ISSUER ` +
          "to Anteroom's ANTEROOM_ISSUER, which has no path.",
      );
    }
    const metadata = await readJson<Metadata>(response);
    if (metadata.issuer !== issuer) {
      throw new SetupError(
        `The issuer does not match: ${issuer} calls itself ${metadata.issuer}. Set ` +
          "AUTH_ANTEROOM_ISSUER to that, or correct Anteroom's ANTEROOM_ISSUER.",
      );
    }
    return (this.#metadata = metadata);
  }
}

async function readActive(response: Response): Promise<ActiveToken | null> {
  const answer = await readJson<ActiveToken & { active: unknown }>(response);
  if (answer.active === false) return null;
  if (answer.active !== true) throw unusable(response);
  return answer;
}
