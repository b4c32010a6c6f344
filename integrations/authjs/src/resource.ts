/** An API that takes access tokens, and tells agents where to get one (RFC 9728). */
import type { NextRequest } from "next/server";
import { dpopProof, refusal, tokenUnder } from "./bearer.js";
import { unshared } from "./caching.js";
import { SetupError, unlessUnavailable } from "./errors.js";
import { organizationOf, type Organization, type Within } from "./organization.js";
import { withBasePath, withoutBasePath } from "./paths.js";
import type { ProviderClient } from "./provider-client.js";
import { RESOURCE_DOCUMENTS } from "./public-paths.js";
import { authUrl } from "./settings.js";

export interface ResourceOptions<
  Scope extends string = string,
  IsForFirms extends boolean = boolean,
> {
  /** The address given to `anteroom resource add`, or its path at `AUTH_URL`. */
  url: string;
  /** What an agent is told that it can ask for. */
  scopes: readonly Scope[];
  /** Takes only tokens that are bound to a key (DPoP). Default: those and bearer tokens. */
  requireDpop?: boolean;
  /** Takes only tokens for an organization, and has agents ask for one. Default: only those for none. */
  organization?: IsForFirms;
}

export interface AccessToken {
  /** The same value as `session.user.id`. */
  userId: string;
  /** The agent or app that is calling. */
  clientId: string;
  scopes: string[];
  /** Only at a resource that is for organizations. */
  organization?: Organization;
}

type Handler<Token, Route> = (
  request: NextRequest,
  token: Token,
  route: Route,
) => Response | Promise<Response>;

const DPOP_ALGORITHMS = "RS256 PS256 ES256";

export function protectedResource<Scope extends string, IsForFirms extends boolean = false>(
  provider: ProviderClient,
  {
    url,
    scopes,
    requireDpop = false,
    organization: isForFirms,
  }: ResourceOptions<Scope, IsForFirms>,
) {
  const further = isForFirms ? ["organization"] : [];
  return {
    /** `GET` for `app/.well-known/oauth-protected-resource/THE/PATH/route.ts`. */
    metadata: (request: NextRequest): Promise<Response> =>
      unlessUnavailable(request, () => {
        // Reading the request keeps Next.js from fixing the answer at build time.
        request.headers.get("accept");
        const document = {
          resource: addressOf(url),
          authorization_servers: [provider.credentials().issuer],
          scopes_supported: [...scopes, ...further],
          bearer_methods_supported: ["header"],
          ...(requireDpop && { dpop_bound_access_tokens_required: true }),
        };
        const headers = { "access-control-allow-origin": "*" };
        return Promise.resolve(Response.json(document, { headers }));
      }),

    /** Wraps a route handler so that it needs a user's access token for this API, with the scope. */
    withAccessToken:
      <Route>(scope: Scope, handler: Handler<Within<AccessToken, IsForFirms>, Route>) =>
      (request: NextRequest, route: Route): Promise<Response> =>
        unlessUnavailable(request, async () => {
          const address = addressOf(url);
          const scheme = requireDpop || tokenUnder("DPoP", request) ? "DPoP" : "Bearer";
          const challenge = {
            resource_metadata: metadataAddress(address),
            scope: [scope, ...further].join(" "),
            ...(scheme === "DPoP" && { algs: DPOP_ALGORITHMS }),
          };
          const token = tokenUnder(scheme, request);
          if (!token) return refusal("unauthorized", challenge, scheme);

          // Never cached, so that access which was taken back ends at this call.
          const active = await (scheme === "DPoP"
            ? introspectBound(provider, token, request, address)
            : provider.introspect(token));
          if (active === "invalid_dpop_proof") return refusal(active, challenge, scheme);
          const isForUs = [active?.aud ?? []].flat().some((one) => isSame(one, address));
          // Refresh tokens and API keys are active too, and a client's own token has no user.
          if (active?.token_type !== scheme || !isForUs || !active.sub) {
            return refusal("invalid_token", challenge, scheme);
          }
          const organization = organizationOf(active);
          if (!organization !== !isForFirms) return refusal("invalid_token", challenge, scheme);
          const held = active.scope?.split(" ") ?? [];
          if (!held.includes(scope)) return refusal("insufficient_scope", challenge, scheme);
          const clientId = active.client_id ?? "";
          const granted = {
            userId: active.sub,
            clientId,
            scopes: held,
            ...(organization && { organization }),
          } as Within<AccessToken, IsForFirms>;
          return unshared(await handler(request, granted, route));
        }),
  };
}

/** Anteroom checks the proof and remembers it, so a replay fails on every instance of the app. */
async function introspectBound(
  provider: ProviderClient,
  token: string,
  request: NextRequest,
  address: string,
) {
  const proof = dpopProof(request);
  if (!proof) return "invalid_dpop_proof";
  const htu = new URL(address).origin + withBasePath(request.nextUrl.pathname);
  return provider.introspectWithProof(token, { dpop_proof: proof, htm: request.method, htu });
}

/** Never from the request's `Host`, or the caller would choose the audience. */
function addressOf(url: string): string {
  if (URL.canParse(url)) return url;
  const origin = authUrl()?.origin;
  if (origin && url.startsWith("/")) return origin + withBasePath(url);
  throw new SetupError(
    `The resource "${url}" has no address. Give the whole address, or a path and set AUTH_URL.`,
  );
}

function metadataAddress(address: string): string {
  const { origin, pathname } = new URL(address);
  return origin + withBasePath(RESOURCE_DOCUMENTS) + withoutBasePath(pathname).replace(/\/$/, "");
}

function isSame(one: string, other: string): boolean {
  const normal = (address: string) => new URL(address).href.replace(/\/$/, "");
  return URL.canParse(one) && normal(one) === normal(other);
}
