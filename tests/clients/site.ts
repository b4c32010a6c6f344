/** A client's web server, inside the test process. */
import { once } from "node:events";
import { createServer, type RequestListener } from "node:http";
import { test as base } from "../browser/support/fixtures";
import { freePort } from "../browser/support/ports";

export interface Site {
  /** To a browser this is another site than the provider's `localhost`. */
  origin: string;
  /** Answers every request. A test may replace it. */
  handler: RequestListener;
}

export const test = base.extend<{ site: Site }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from it.
  site: async ({}, use) => {
    const port = await freePort();
    const site: Site = {
      origin: `http://127.0.0.1:${port}`,
      handler: (_, response) => response.end("The app"),
    };
    const server = createServer((request, response) => site.handler(request, response));
    await once(server.listen(port, "127.0.0.1"), "listening");
    await use(site);
    server.close().closeAllConnections();
  },
});
