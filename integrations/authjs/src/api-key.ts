/** Personal API keys, presented as bearer tokens (RFC 6750). */
import type { NextRequest } from "next/server";
import { outageResponse, ProviderUnavailableError } from "./errors.js";
import type { ProviderClient } from "./provider-client.js";

export interface ApiKey {
  /** The owner: the same value as `session.user.id`. */
  userId: string;
  scopes: string[];
}

type Handler<Route> = (
  request: NextRequest,
  key: ApiKey,
  route: Route,
) => Response | Promise<Response>;

/** The length limit keeps junk from reaching Anteroom as an oversized request. */
const BEARER = /^Bearer +([\w.~+/=-]{1,512})$/i;

export function apiKeyGuard(provider: ProviderClient) {
  return <Route>(scope: string, handler: Handler<Route>) =>
    async (request: NextRequest, route: Route): Promise<Response> => {
      const token = BEARER.exec(request.headers.get("authorization") ?? "")?.[1];
      if (!token) return refusal(401, "unauthorized", "Bearer");

      let active;
      try {
        active = await provider.introspect(token);
      } catch (error) {
        if (error instanceof ProviderUnavailableError) return outageResponse(error, request);
        throw error;
      }
      // A session's tokens are active too, but they are not keys.
      if (active?.token_type !== "api_key") {
        return refusal(401, "invalid_token", 'Bearer error="invalid_token"');
      }
      const scopes = active.scope?.split(" ") ?? [];
      if (!scopes.includes(scope)) {
        const challenge = `Bearer error="insufficient_scope", scope="${scope}"`;
        return refusal(403, "insufficient_scope", challenge);
      }
      return handler(request, { userId: active.sub, scopes }, route);
    };
}

function refusal(status: number, error: string, challenge: string): Response {
  return Response.json({ error }, { status, headers: { "www-authenticate": challenge } });
}
