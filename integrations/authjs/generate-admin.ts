/** Writes the admin client's types and operations from the OpenAPI file: `npm run generate`. */
import { readFileSync, writeFileSync } from "node:fs";
import openapiTS, { astToString, type OpenAPI3 } from "openapi-typescript";

interface Operation {
  operationId: string;
  summary: string;
  parameters?: { name: string; in: string }[];
  requestBody?: unknown;
}

export const GENERATED = new URL("src/admin/generated.ts", import.meta.url);

export async function generate(): Promise<string> {
  const text = readFileSync(new URL("../../openapi/admin.json", import.meta.url), "utf8");
  const { paths } = JSON.parse(text) as { paths: Record<string, Record<string, Operation>> };
  const rows = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(
      ([method, { operationId, summary, parameters = [], requestBody }]) => {
        const query = parameters.filter((one) => one.in === "query").map(({ name }) => name);
        const route = { method: method.toUpperCase(), path, query, hasBody: !!requestBody };
        return `  /** ${summary}. */\n  ${operationId}: ${JSON.stringify(route)},\n`;
      },
    ),
  );
  const types = await openapiTS(JSON.parse(text) as OpenAPI3, { defaultNonNullable: false });
  const banner = "// Made by `npm run generate -w anteroom-authjs` from openapi/admin.json.\n";
  return `${banner}export const ROUTES = {\n${rows.join("")}} as const;\n\n${astToString(types)}`;
}

if (process.argv[1]?.endsWith("generate-admin.ts")) writeFileSync(GENERATED, await generate());
