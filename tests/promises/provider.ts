import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Mailbox } from "../browser/support/mailbox";
import { freePort } from "../browser/support/ports";
import { Provider } from "../browser/support/provider";

/** Runs the work beside a server with an empty database. */
export async function withProvider<T>(
  work: (provider: Provider, folder: string) => Promise<T>,
): Promise<T> {
  const [folder, mailbox] = [await mkdtemp(join(tmpdir(), "anteroom-promises-")), new Mailbox()];
  await mailbox.open();
  const provider = new Provider(await freePort(), folder, { ANTEROOM_SMTP_URL: mailbox.url });
  try {
    await provider.start();
    return await work(provider, folder);
  } finally {
    await provider.stop();
    await mailbox.close();
    await rm(folder, { recursive: true });
  }
}
