/** A route handler for Anteroom's webhooks. It needs nothing else of this package. */
import { Webhook, WebhookVerificationError } from "standardwebhooks";
import { SetupError } from "./errors.js";
import type { EventType, UserEventType } from "./event-types.js";

export type { EventType, UserEventType };

/** Standard Webhooks keeps a message under 20 KB. Anyone can post to this route. */
const MAX_BYTES = 20_000;

export interface WebhookEvent<Type extends string = string> {
  /** The same on every retry and replay, so it tells a message that was already handled. */
  id: string;
  type: Type;
  /** When it happened, in ISO 8601. Messages may arrive out of order. */
  timestamp: string;
  data: {
    /** The event's id in the admin API. A test has none. */
    event_id?: number;
    client_id?: string;
    organization_id?: string;
  } & (Type extends UserEventType ? { user_id: string } : { user_id?: string });
}

type Listener<Type extends string> = (event: WebhookEvent<Type>) => unknown;

export type WebhookListeners = { [Type in EventType]?: Listener<Type> } & {
  /** Any kind that has no listener of its own. */
  other?: Listener<string>;
};

export interface WebhookOptions {
  /** `AUTH_ANTEROOM_WEBHOOK_SECRET`, if left out. */
  secret?: string;
}

/**
 * The `POST` of a route. It checks the signature and the time, and answers once the listener has
 * finished. If the listener throws, so does this, and Anteroom tries again.
 */
export function webhookHandler(listeners: WebhookListeners, options: WebhookOptions = {}) {
  return async (request: Request): Promise<Response> => {
    const secret = options.secret ?? process.env.AUTH_ANTEROOM_WEBHOOK_SECRET;
    if (!secret?.startsWith("whsec_")) {
      throw new SetupError(
        "AUTH_ANTEROOM_WEBHOOK_SECRET is not set to a whsec_ secret. " +
          "`anteroom webhook add URL --event KIND` prints one.",
      );
    }
    const body = await shortText(request);
    if (body === undefined) return new Response("The message is too large.", { status: 413 });
    const event = verified(secret, body, request.headers);
    if (!event) return new Response("The signature or its time is wrong.", { status: 401 });
    const byType = new Map(Object.entries(listeners) as [string, Listener<string> | undefined][]);
    await (byType.get(event.type) ?? listeners.other)?.(event);
    return new Response(null, { status: 204 });
  };
}

function verified(secret: string, body: string, headers: Headers): WebhookEvent | undefined {
  try {
    const message = new Webhook(secret).verify(body, Object.fromEntries(headers));
    return { ...(message as WebhookEvent), id: headers.get("webhook-id") ?? "" };
  } catch (error) {
    if (error instanceof WebhookVerificationError) return undefined;
    throw error;
  }
}

async function shortText(request: Request): Promise<string | undefined> {
  const reader = request.body?.getReader();
  const decoder = new TextDecoder();
  let [text, bytes] = ["", 0];
  for (let read = await reader?.read(); read?.value; read = await reader?.read()) {
    bytes += read.value.length;
    if (bytes > MAX_BYTES) return reader?.cancel().then(() => undefined);
    text += decoder.decode(read.value, { stream: true });
  }
  return text + decoder.decode();
}
