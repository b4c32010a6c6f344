import * as nextCache from "next/cache";
import { headers } from "next/headers";
import { connection } from "next/server";

/** Ends a prerender before any setting is needed, and a prefetch before the browser can keep it. */
export async function realRequestHeaders(): Promise<Headers> {
  const requestHeaders = await headers();
  // `io` came with Next.js 16.3. Unlike `connection`, it may be called in "use cache: private".
  await ((nextCache as Partial<typeof nextCache>).io ?? connection)();
  return requestHeaders;
}
