import Link from "next/link";
import { requireRole } from "@/auth";
import { closedAccounts } from "@/lib/closed";

export default async function Admin() {
  const { user } = await requireRole("admin");

  return (
    <>
      <h1>Administration</h1>
      <p>
        {user.name} has the <code>admin</code> role. Once Anteroom takes it away, the next request
        finds no page here.
      </p>
      <Link href="/admin/users" className="button" prefetch={false}>
        Users and plans
      </Link>
      <h2>Closed accounts</h2>
      <p>
        {closedAccounts.size > 0
          ? `A webhook told of these deletions: ${[...closedAccounts].join(", ")}.`
          : "No webhook has told of a deletion since the app started."}
      </p>
    </>
  );
}
