import { appendFile } from "node:fs/promises";

/** Neither the page nor its action has a guard. */
export default function Ledger() {
  return (
    <form action={pay}>
      <h1>Secret ledger</h1>
      <button>Pay</button>
    </form>
  );
}

async function pay() {
  "use server";
  await appendFile(process.env.PAYMENTS ?? "", "paid\n");
}
