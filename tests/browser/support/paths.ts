import { join, resolve } from "node:path";

export const repository = resolve(import.meta.dirname, "../../..");
export const anteroomBinary = resolve(
  repository,
  process.env.ANTEROOM_BIN ?? "target/debug/anteroom",
);
export const apps = {
  example: join(repository, "integrations/nextjs"),
  stock: join(repository, "tests/browser/stock-app"),
};
