import type { StepUp } from "anteroom-authjs";

/** The card takes two factors or a passkey, proved in the last five minutes. */
export const cardPolicy: StepUp = {
  level: "mfa",
  withinSeconds: Number(process.env.CARD_WITHIN_SECONDS ?? 300),
};
