import { requireRole } from "@/auth";
import { admin } from "@/lib/admin";
import { planOf } from "@/lib/plans";
import { setPlan } from "./actions";
import { InviteForm } from "./form";

export default async function Users({ searchParams }: { searchParams: Promise<{ q?: string }> }) {
  await requireRole("admin");
  const { q } = await searchParams;
  const { items } = await admin.listUsers({ q, limit: 20 });

  return (
    <>
      <h1>Users</h1>
      <form role="search" className="row">
        <input name="q" type="search" aria-label="Name or address" defaultValue={q} />
        <button className="quiet">Search</button>
      </form>
      {items.map((user) => {
        const other = planOf(user) === "pro" ? "free" : "pro";
        return (
          <form key={user.id} action={setPlan.bind(null, user.id, other)} className="row">
            <span>{user.email}</span>
            <button className="quiet">Move to {other}</button>
          </form>
        );
      })}
      <h2>Invite someone</h2>
      <InviteForm />
    </>
  );
}
