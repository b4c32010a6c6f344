import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Dev } from "../../browser/support/dev";
import { freePort } from "../../browser/support/ports";
import { withProvider } from "../provider";
import { adminApi, type Document } from "./admin-api";
import { commands, eventKinds, settings } from "./command-line";
import { surfaceOf, type Entry, type Surface } from "./entries";
import { npmPackage } from "./package";
import { claims, discovery, metrics, routes } from "./server";

/** The surface of a checkout, whose binary `ANTEROOM_BIN` names. */
export async function readSurface(checkout: string): Promise<Surface> {
  const source = textBelow(join(checkout, "src"));
  const metricsAt = `127.0.0.1:${await freePort()}`;
  return withProvider({ ANTEROOM_METRICS_LISTEN: metricsAt }, async (provider, folder) =>
    surfaceOf([
      ...commands(folder),
      ...settings(folder, source),
      ...eventKinds(folder),
      ...(await routesOfDev(folder, source)),
      ...(await discovery(provider)),
      ...(await claims(provider)),
      ...(await metrics(`http://${metricsAt}/metrics`)),
      ...adminApi(JSON.parse(provider.run(["openapi"])) as Document),
      ...npmPackage(join(checkout, "integrations/authjs")),
    ]),
  );
}

/** `dev` has every route that `serve` has, and its own. */
async function routesOfDev(folder: string, source: string): Promise<Entry[]> {
  const dev = new Dev(await freePort(), folder);
  await dev.start();
  return routes(dev.issuer, source).finally(() => dev.stop());
}

function textBelow(folder: string): string {
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = paths.filter((path) => path.endsWith(".rs"));
  return files.map((path) => readFileSync(join(folder, path), "utf8")).join("\n");
}
