/** An API that takes access tokens, and tells agents where to get one (RFC 9728). */
import type { NextRequest } from "next/server";
import { bearerToken, refusal } from "./bearer.js";
import { SetupError, unlessUnavailable } from "./errors.js";
import { withBasePath, withoutBasePath } from "./paths.js";
import type { ProviderClient } from "./provider-client.js";
import { authUrl } from "./settings.js";

export interface ResourceOptions<Scope extends string = string> {
  /** The address given to `anteroom resource add`, or its path at `AUTH_URL`. */
  url: string;
  /** What an agent is told that it can ask for. */
  scopes: readonly Scope[];
}

export interface AccessToken {
  /** The same value as `session.user.id`. */
  userId: string;
  /** The agent or app that is calling. */
  clientId: string;
  scopes: string[];
}

type Handler<Route> = (
  request: NextRequest,
  token: AccessToken,
  route: Route,
) => Response | Promise<Response>;

const WELL_KNOWN = "/.well-known/oauth-protected-resource";

export function protectedResource<Scope extends string>(
  provider: ProviderClient,
  { url, scopes }: ResourceOptions<Scope>,
) {
  return {
    /** `GET` for `app/.well-known/oauth-protected-resource/THE/PATH/route.ts`. */
    metadata: (request: NextRequest): Promise<Response> =>
      unlessUnavailable(request, () => {
        // Reading the request keeps Next.js from fixing the answer at build time.
        request.headers.get("accept");
        const document = {
          resource: addressOf(url),
          authorization_servers: [provider.credentials().issuer],
          scopes_supported: scopes,
          bearer_methods_supported: ["header"],
        };
        const headers = { "access-control-allow-origin": "*" };
        return Promise.resolve(Response.json(document, { headers }));
      }),

    /** Wraps a route handler so that it needs a user's access token for this API, with the scope. */
    withAccessToken:
      <Route>(scope: Scope, handler: Handler<Route>) =>
      (request: NextRequest, route: Route): Promise<Response> =>
        unlessUnavailable(request, async () => {
          const address = addressOf(url);
          const challenge = { resource_metadata: metadataAddress(address), scope };
          const token = bearerToken(request);
          if (!token) return refusal("unauthorized", challenge);

          // Never cached, so that access which was taken back ends at this call.
          const active = await provider.introspect(token);
          const isForUs = [active?.aud ?? []].flat().some((one) => isSame(one, address));
          // Refresh tokens and API keys are active too, and a client's own token has no user.
          if (active?.token_type !== "Bearer" || !isForUs || !active.sub) {
            return refusal("invalid_token", challenge);
          }
          const held = active.scope?.split(" ") ?? [];
          if (!held.includes(scope)) return refusal("insufficient_scope", challenge);
          const clientId = active.client_id ?? "";
          return handler(request, { userId: active.sub, clientId, scopes: held }, route);
        }),
  };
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
  return origin + withBasePath(WELL_KNOWN) + withoutBasePath(pathname).replace(/\/$/, "");
}

function isSame(one: string, other: string): boolean {
  const normal = (address: string) => new URL(address).href.replace(/\/$/, "");
  return URL.canParse(one) && normal(one) === normal(other);
}
