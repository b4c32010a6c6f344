import { ResumeApproval } from "anteroom-authjs/react";
import { redirect } from "next/navigation";
import { requireApproval, requireStepUp } from "@/auth";

export default function Send() {
  return (
    <main>
      <h1>Send</h1>
      <form action={send}>
        <ResumeApproval />
        <textarea name="memo" aria-label="Memo" />
        <button>Send</button>
      </form>
      <form action={stepUp}>
        <button>Step up</button>
      </form>
    </main>
  );
}

async function send(form: FormData) {
  "use server";
  const amount = new Intl.NumberFormat("he", { style: "currency", currency: "ILS" }).format(-1250);
  const fields = [
    { label: "Amount", value: amount },
    { label: "Memo", value: form.get("memo") as string },
  ];
  await requireApproval({ action: "Send money", fields }, form);
  redirect("/send?sent");
}

async function stepUp() {
  "use server";
  await requireStepUp({ level: "mfa" });
}
