/** The admin API's operations and fields, from its OpenAPI document. */
import type { Entry, Kind } from "./entries";

interface Schema {
  $ref?: string;
  type?: string;
  enum?: string[];
  allOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
}

interface Body {
  content?: Record<string, { schema: Schema }>;
}

interface Operation {
  operationId: string;
  parameters?: { name: string; in: string; required?: boolean; schema: Schema }[];
  requestBody?: Body & { required?: boolean };
  responses: Record<string, Body>;
}

export interface Document {
  paths: Record<string, Record<string, Operation>>;
  components: { schemas: Record<string, Schema> };
}

type Direction = readonly [required: Kind, otherwise: Kind];
const GIVEN: Direction = ["required", "optional"];
const RETURNED: Direction = ["always", "sometimes"];

export function adminApi({ paths, components }: Document): Entry[] {
  function resolved(schema: Schema): Schema {
    const target = components.schemas[schema.$ref?.split("/").at(-1) ?? ""];
    const parts = [target ?? [], schema.allOf ?? []].flat().map(resolved);
    return Object.assign({}, ...parts, schema) as Schema;
  }

  function member(owner: string[], name: string, given: Schema, way: Direction, must?: boolean) {
    const schema = resolved(given);
    const inner = schema.items ? resolved(schema.items) : schema;
    const path = [...owner, `${name}: ${inner.type ?? "any"}${schema.items ? "[]" : ""}`];
    const entries: Entry[] = [[path, way[must ? 0 : 1]]];
    for (const value of inner.enum ?? []) entries.push([[...path, `"${value}"`], way[1]]);
    for (const [field, type] of Object.entries(inner.properties ?? {})) {
      entries.push(...member(path, field, type, way, inner.required?.includes(field)));
    }
    return entries;
  }

  function body(owner: string[], name: string, of: Body, way: Direction, must?: boolean): Entry[] {
    return member(owner, name, Object.values(of.content ?? {})[0]?.schema ?? {}, way, must);
  }

  function operation(name: string, described: Operation): Entry[] {
    const { operationId, parameters = [], requestBody, responses } = described;
    // Generated clients name their functions by the id.
    const path = ["admin API", `${name} (${operationId})`];
    return [
      [path, "optional"],
      ...parameters.flatMap(({ name, in: place, schema, required }) =>
        member(path, `${place} ${name}`, schema, GIVEN, required),
      ),
      ...(requestBody ? body(path, "request", requestBody, GIVEN, requestBody.required) : []),
      ...Object.entries(responses).flatMap(([status, response]) =>
        status.startsWith("2")
          ? body(path, status, response, RETURNED)
          : body(["admin API"], "error", response, RETURNED),
      ),
    ];
  }

  return Object.entries(paths).flatMap(([address, methods]) =>
    Object.entries(methods).flatMap(([method, described]) =>
      operation(`${method.toUpperCase()} ${address}`, described),
    ),
  );
}
