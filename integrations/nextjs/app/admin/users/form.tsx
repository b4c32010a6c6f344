"use client";

import { useActionState } from "react";
import { invite } from "./actions";

export function InviteForm() {
  const [outcome, submit, pending] = useActionState(invite, "");

  return (
    <form action={submit} className="card stack">
      <label htmlFor="email">Email</label>
      <input id="email" name="email" type="email" autoComplete="off" required />
      <button disabled={pending}>Invite</button>
      <output>{outcome}</output>
    </form>
  );
}
