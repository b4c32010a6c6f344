"use server";

import { requireApproval } from "@/auth";
import { euros } from "@/lib/accounts";

export async function transfer(_previous: string, form: FormData): Promise<string> {
  const cents = Math.round(Number(form.get("amount")) * 100);
  if (!Number.isSafeInteger(cents) || cents <= 0) return "Enter an amount above zero.";

  const fields = [
    { label: "Amount", value: euros(cents) },
    { label: "From", value: "Everyday" },
    { label: "To", value: "Savings" },
  ];
  const { id } = await requireApproval({ action: "Move money", fields }, form);

  // All that comes after this line runs once, for the values above.
  return `Approved: ${euros(cents)} to Savings, reference ${id}. This example moves no money.`;
}
