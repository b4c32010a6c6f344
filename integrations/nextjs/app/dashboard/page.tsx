import { UserMenu } from "anteroom-authjs/react";
import { requireSession } from "@/auth";
import { accounts, euros } from "@/lib/accounts";
import { planOf } from "@/lib/plans";
import { endSession } from "../actions";

export default async function Dashboard({
  searchParams,
}: {
  searchParams: Promise<{ step_up?: string }>;
}) {
  const { user, authentication, accountUrl } = await requireSession();
  const cancelled = (await searchParams).step_up === "cancelled";

  return (
    <>
      <div className="heading">
        <h1>Hello, {user.name}</h1>
        <UserMenu user={user} accountUrl={accountUrl} signOut={endSession} />
      </div>
      {cancelled && <p role="status">You cancelled the check, so your card stays hidden.</p>}
      <dl className="balances">
        {accounts.map(({ name, cents }) => (
          <div key={name} className="card">
            <dt>{name}</dt>
            <dd>{euros(cents)}</dd>
          </div>
        ))}
      </dl>

      <h2>Your session</h2>
      <dl className="card facts">
        <dt>User id</dt>
        <dd data-testid="user-id">{user.id}</dd>
        <dt>Email</dt>
        <dd data-testid="email">{user.email}</dd>
        <dt>Roles</dt>
        <dd data-testid="roles">{user.roles.join(", ") || "none"}</dd>
        <dt>Plan</dt>
        <dd data-testid="plan">{planOf(user)}</dd>
        <dt>Level</dt>
        <dd data-testid="level">{authentication.level}</dd>
        <dt>Methods</dt>
        <dd data-testid="methods">{authentication.methods.join(", ")}</dd>
      </dl>
    </>
  );
}
