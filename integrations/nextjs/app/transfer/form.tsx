"use client";

import { ResumeApproval } from "anteroom-authjs/react";
import { useActionState } from "react";
import { transfer } from "./actions";

export function TransferForm({ notice }: { notice: string }) {
  const [outcome, submit, pending] = useActionState(transfer, notice);

  return (
    <form action={submit} className="card stack">
      <ResumeApproval />
      <label htmlFor="amount">Amount in euros</label>
      <input id="amount" name="amount" type="number" min="0.01" step="0.01" required />
      <button disabled={pending}>Move to Savings</button>
      <output>{outcome}</output>
    </form>
  );
}
