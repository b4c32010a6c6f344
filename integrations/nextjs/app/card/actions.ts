"use server";

import { requireStepUp } from "@/auth";
import { cardPolicy } from "./policy";

export async function showPin(): Promise<string> {
  // An action can be called without its page, so it has a guard of its own.
  await requireStepUp(cardPolicy);
  return "Your PIN is 4921. This example has no real card.";
}
