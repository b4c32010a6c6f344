import { requireSession, requireStepUp } from "@/auth";

/** Only its action demands a step-up. */
export default async function Pay() {
  await requireSession();
  return (
    <form action={pay}>
      <button>Pay</button>
    </form>
  );
}

async function pay() {
  "use server";
  await requireStepUp({ level: "mfa", withinSeconds: 300 });
}
