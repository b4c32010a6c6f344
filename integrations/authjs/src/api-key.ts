/** Personal API keys, presented as bearer tokens (RFC 6750). */
import type { NextRequest } from "next/server";
import { refusal, tokenUnder } from "./bearer.js";
import { unshared } from "./caching.js";
import { outageResponse, ProviderUnavailableError } from "./errors.js";
import { organizationOf, type Organization, type Within } from "./organization.js";
import type { ProviderClient } from "./provider-client.js";

export interface ApiKey {
  /** The owner: the same value as `session.user.id`. */
  userId: string;
  scopes: string[];
  /** Only on a route that is for organizations. */
  organization?: Organization;
}

type Handler<Key, Route> = (
  request: NextRequest,
  key: Key,
  route: Route,
) => Response | Promise<Response>;

export function apiKeyGuard(provider: ProviderClient) {
  return <Route, IsForFirms extends boolean = false>(
      scope: string,
      handler: Handler<Within<ApiKey, IsForFirms>, Route>,
      options: { organization?: IsForFirms } = {},
    ) =>
    async (request: NextRequest, route: Route): Promise<Response> => {
      const token = tokenUnder("Bearer", request);
      if (!token) return refusal("unauthorized");

      let active;
      try {
        active = await provider.introspect(token);
      } catch (error) {
        if (error instanceof ProviderUnavailableError) return outageResponse(error, request);
        throw error;
      }
      // A session's tokens are active too, but they are not keys.
      if (active?.token_type !== "api_key") return refusal("invalid_token");
      // A firm's key opens nothing personal, and a personal one nothing of a firm's.
      const organization = organizationOf(active);
      if (!organization !== !options.organization) return refusal("invalid_token");
      const scopes = active.scope?.split(" ") ?? [];
      if (!scopes.includes(scope)) return refusal("insufficient_scope", { scope });
      const key: ApiKey = { userId: active.sub, scopes, ...(organization && { organization }) };
      return unshared(await handler(request, key as Within<ApiKey, IsForFirms>, route));
    };
}
