/** docker-compose.yml as Compose would read it. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { repository } from "../browser/support/paths";
import type { Settings } from "../browser/support/service";

export interface ComposeService {
  environment: Settings;
  ports?: string[];
  healthcheck: { test: string[] };
}

export interface ComposeFile {
  services: Record<"anteroom" | "postgres" | "mailpit", ComposeService>;
  networks: { default: { ipam: { config: { gateway: string }[] } } };
}

/** `dotenv` stands for the `.env` file. */
export function readComposeFile(dotenv: Settings): ComposeFile {
  const text = readFileSync(join(repository, "docker-compose.yml"), "utf8");
  return parse(text, (_, value) =>
    typeof value === "string" ? interpolate(value, dotenv) : value,
  );
}

/** `${NAME}`, `${NAME:-default}` and `${NAME:?message}`. */
function interpolate(text: string, dotenv: Settings): string {
  return text.replace(/\$\{(\w+)(?::([-?])([^}]*))?\}/g, (_, name, operator, operand = "") => {
    if (!dotenv[name] && operator === "?") throw new Error(`${name} is missing: ${operand}`);
    return dotenv[name] || operand;
  });
}
