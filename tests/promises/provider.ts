import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Mailbox } from "../browser/support/mailbox";
import { freePort } from "../browser/support/ports";
import { Provider } from "../browser/support/provider";
import type { Settings } from "../browser/support/service";

/** Runs the work beside a server with an empty database. */
export async function withProvider<T>(
  settings: Settings,
  work: (provider: Provider, folder: string) => Promise<T>,
): Promise<T> {
  const [folder, mailbox] = [await mkdtemp(join(tmpdir(), "anteroom-promises-")), new Mailbox()];
  await mailbox.open();
  const all = { ANTEROOM_SMTP_URL: mailbox.url, ...settings };
  const provider = new Provider(await freePort(), folder, all);
  try {
    await provider.start();
    return await work(provider, folder);
  } finally {
    await provider.stop();
    await mailbox.close();
    await rm(folder, { recursive: true });
  }
}
