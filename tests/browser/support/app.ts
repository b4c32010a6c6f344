/** The production build of a Next.js app. */
import { createRequire } from "node:module";
import { Service, type Settings } from "./service";

const nextBinary = createRequire(import.meta.url).resolve("next/dist/bin/next");

/** To a browser this is another site than the provider's `localhost`. A port alone would not be. */
export const appOrigin = (port: number) => `http://ledger.localhost:${port}`;

export class App extends Service {
  readonly origin: string;
  /** For calls from Node, which does not resolve `*.localhost`. */
  readonly direct: string;

  constructor(
    port: number,
    folder: string,
    readonly settings: Settings,
  ) {
    const direct = `http://127.0.0.1:${port}`;
    const origin = settings.AUTH_URL ?? appOrigin(port);
    super({
      command: process.execPath,
      args: [nextBinary, "start", "--hostname", "127.0.0.1", "--port", String(port)],
      cwd: folder,
      settings: { ...settings, AUTH_URL: origin, NEXT_TELEMETRY_DISABLED: "1" },
      readyUrl: `${direct}/api/auth/providers`,
    });
    this.origin = origin;
    this.direct = direct;
  }
}
