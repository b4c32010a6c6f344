"use client";

import { useActionState } from "react";
import { showPin } from "./actions";

export function PinForm() {
  const [outcome, submit, pending] = useActionState(showPin, "");

  return (
    <form action={submit} className="card stack">
      <button disabled={pending}>Show my PIN</button>
      <output>{outcome}</output>
    </form>
  );
}
