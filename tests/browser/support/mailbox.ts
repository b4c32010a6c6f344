/** A real SMTP listener that keeps what it receives. */
import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import { expect } from "@playwright/test";
import PostalMime, { type Email } from "postal-mime";
import { SMTPServer } from "smtp-server";
import { freePort } from "./ports";

export class Mailbox {
  url = "";
  /** Addresses that the server says do not exist. */
  readonly unknown = new Set<string>();
  readonly #unread: { to: string[]; mail: Email }[] = [];
  readonly #server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 100,
    onRcptTo: ({ address }, _session, done) => {
      const refusal = Object.assign(new Error("5.1.1 no such mailbox"), { responseCode: 550 });
      done(this.unknown.has(address) ? refusal : undefined);
    },
    onData: (stream, session, done) => {
      const to = session.envelope.rcptTo.map(({ address }) => address);
      buffer(stream)
        .then((raw) => PostalMime.parse(raw))
        .then((mail) => {
          this.#unread.push({ to, mail });
          done();
        }, done);
    },
  });

  async open(): Promise<void> {
    const port = await freePort();
    // A provider that a test stops resets its connection.
    this.#server.on("error", () => undefined);
    await once(this.#server.listen(port, "127.0.0.1"), "listening");
    this.url = `smtp://127.0.0.1:${port}`;
  }

  close(): Promise<void> {
    return new Promise((resolve) => this.#server.close(resolve));
  }

  /** Waits for the oldest unread mail to this address with such a subject. */
  async take(address: string, subject: RegExp): Promise<Email> {
    const position = () =>
      this.#unread.findIndex(
        ({ to, mail }) => to.includes(address) && subject.test(mail.subject ?? ""),
      );
    await expect.poll(position, `a mail to ${address} about ${subject.source}`).not.toBe(-1);
    const [received] = this.#unread.splice(position(), 1);
    if (!received) throw new Error("The mail was taken twice.");
    return received.mail;
  }

  /** The single-use link of such a mail. */
  async link(address: string, subject: RegExp): Promise<string> {
    const { text = "" } = await this.take(address, subject);
    const link = /https?:\/\/\S+token=\S+/.exec(text)?.[0];
    if (!link) throw new Error(`No link in this mail:\n${text}`);
    return link;
  }
}
