/** The admin API, with a method for each of its operations. For the server only. */
import { SetupError } from "../errors.js";
import { readJson, send, unusable } from "../http.js";
import { requireAddress } from "../settings.js";
import { ROUTES, type components, type operations } from "./generated.js";

export { ProviderUnavailableError } from "../errors.js";

export type Schemas = components["schemas"];
export type User = Schemas["User"];

export interface AdminOptions {
  /** Default: `AUTH_ANTEROOM_ISSUER`. */
  issuer?: string;
  /** Default: `AUTH_ANTEROOM_ADMIN_KEY`. */
  key?: string;
}

const CODES = {
  400: "invalid",
  401: "unauthorized",
  403: "forbidden",
  404: "not_found",
  409: "conflict",
  413: "too_large",
  429: "rate_limited",
} as const;

/** Anteroom refused, and changed nothing. The message says why. */
export class AdminError extends Error {
  override readonly name = "AdminError";
  readonly code: (typeof CODES)[keyof typeof CODES];

  constructor(
    readonly status: number,
    detail: string,
  ) {
    super(detail);
    this.code = status in CODES ? CODES[status as keyof typeof CODES] : "invalid";
  }
}

type Name = keyof typeof ROUTES;
type Members<T> = [NonNullable<T>] extends [never] ? unknown : NonNullable<T>;
type JsonIn<T> = T extends { content: { "application/json": infer Json } } ? Json : undefined;

/** The path's and the query's parameters and the body's members, side by side. */
export type Input<N extends Name> = Members<operations[N]["parameters"]["path"]> &
  Members<operations[N]["parameters"]["query"]> &
  Members<JsonIn<NonNullable<operations[N]["requestBody"]>>>;
export type Output<N extends Name> = JsonIn<
  operations[N]["responses"][keyof operations[N]["responses"] & (200 | 201 | 204)]
>;

type Arguments<N extends Name> = object extends Input<N> ? [input?: Input<N>] : [input: Input<N>];
/** The event feed is not among them: it has no end. */
type List = { [N in Name]: N extends `list${string}` ? N : never }[Name];
type Item<N extends List> = Output<N> extends { items: (infer One)[] } ? One : never;

export type AdminClient = {
  [N in keyof typeof ROUTES]: (...input: Arguments<N>) => Promise<Output<N>>;
} & {
  /** Every item of a list, fetched a page at a time. */
  all: <N extends List>(list: N, ...input: Arguments<N>) => AsyncGenerator<Item<N>>;
};

/**
 * Each method throws `AdminError` if Anteroom refuses, and `ProviderUnavailableError` if it gives no
 * answer. After that one a change may or may not have been made.
 */
export function adminClient(options: AdminOptions = {}): AdminClient {
  async function* all(list: List, input: object = {}) {
    let cursor: object | undefined = {};
    while (cursor) {
      const page = (await call(options, list, { ...input, ...cursor })) as {
        items: unknown[];
        next_cursor?: string;
      };
      yield* page.items;
      cursor = page.next_cursor ? { cursor: page.next_cursor } : undefined;
    }
  }
  const method = (name: string) => [name, (input = {}) => call(options, name as Name, input)];
  return { ...Object.fromEntries(Object.keys(ROUTES).map(method)), all } as AdminClient;
}

async function call(options: AdminOptions, name: Name, input: object): Promise<unknown> {
  const { issuer, key } = settings(options);
  const { method, path, query, hasBody } = ROUTES[name];
  const left = new Map<string, unknown>(
    Object.entries(input).filter(([, value]) => value !== undefined),
  );
  const take = (member: string) => {
    const value = left.get(member);
    left.delete(member);
    return typeof value === "string" || typeof value === "number" || typeof value === "boolean"
      ? String(value)
      : undefined;
  };
  const filled = path.replace(/\{(\w+)}/g, (_, member: string) => {
    const value = take(member) ?? "";
    // Any of these would make it the address of something else.
    if (["", ".", ".."].includes(value)) throw new AdminError(400, `${name} needs its ${member}.`);
    return encodeURIComponent(value);
  });
  const url = new URL(issuer + filled);
  for (const member of query) {
    const value = take(member);
    if (value !== undefined) url.searchParams.set(member, value);
  }
  if (!hasBody && left.size > 0)
    throw new AdminError(400, `${name} takes no ${[...left.keys()].join(", ")}.`);

  const response = await send(url.href, {
    method,
    headers: {
      authorization: `Bearer ${key}`,
      ...(hasBody && { "content-type": "application/json" }),
    },
    body: hasBody ? JSON.stringify(Object.fromEntries(left)) : undefined,
  });
  if (response.status === 204) return undefined;
  if (response.status < 400 || response.status >= 500) return readJson(response);
  const problem = (await response.json().catch(() => null)) as { detail?: string } | null;
  throw problem?.detail ? new AdminError(response.status, problem.detail) : unusable(response);
}

/** Read on first use: `next build` loads the app without the deployment's settings. */
function settings(options: AdminOptions) {
  const {
    issuer = process.env.AUTH_ANTEROOM_ISSUER ?? "",
    key = process.env.AUTH_ANTEROOM_ADMIN_KEY,
  } = options;
  requireAddress("AUTH_ANTEROOM_ISSUER", issuer, "Anteroom's", "http://localhost:9000");
  if (key) return { issuer: issuer.replace(/\/$/, ""), key };
  throw new SetupError(
    "AUTH_ANTEROOM_ADMIN_KEY is not set. `anteroom admin-key add NAME --scope users:read` prints one.",
  );
}
