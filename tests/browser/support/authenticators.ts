/** What a user holds: a passkey device and an authenticator app. */
import { setTimeout as sleep } from "node:timers/promises";
import type { Page } from "@playwright/test";
import { TOTP } from "otpauth";

/** Gives the page Chromium's virtual authenticator. It answers only while it is being touched. */
export async function passkeyDevice(page: Page) {
  const cdp = await page.context().newCDPSession(page);
  await cdp.send("WebAuthn.enable");
  const { authenticatorId } = await cdp.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
      automaticPresenceSimulation: false,
    },
  });
  const setTouched = (enabled: boolean) =>
    cdp.send("WebAuthn.setAutomaticPresenceSimulation", { authenticatorId, enabled });

  const credentials = async () =>
    (await cdp.send("WebAuthn.getCredentials", { authenticatorId })).credentials;
  type Stored = Awaited<ReturnType<typeof credentials>>[number];

  return {
    /** Approves every request that starts during `steps`. */
    async touching<Result>(steps: () => Promise<Result>): Promise<Result> {
      await setTouched(true);
      const result = await steps();
      await setTouched(false);
      return result;
    },
    setUserVerified: (isUserVerified: boolean) =>
      cdp.send("WebAuthn.setUserVerified", { authenticatorId, isUserVerified }),
    /** Puts back what `credentials` gave. */
    restore: (credential: Stored) =>
      cdp.send("WebAuthn.addCredential", { authenticatorId, credential }),
    credentials,
  };
}

const STEP_MS = 30_000;

export class AuthenticatorApp {
  readonly #totp: TOTP;
  #lastStep = 0;

  constructor(secret: string) {
    this.#totp = new TOTP({ secret: secret.replace(/\s/g, "") });
  }

  /** A code not used before. The provider allows one step of drift, which saves a wait. */
  async code(): Promise<string> {
    const step = Math.max(Math.floor(Date.now() / STEP_MS), this.#lastStep + 1);
    await sleep(Math.max(0, (step - 1) * STEP_MS - Date.now()));
    this.#lastStep = step;
    return this.#totp.generate({ timestamp: step * STEP_MS });
  }
}
