import { requireSession } from "@/auth";
import { accounts, euros } from "@/lib/accounts";
import { endSession } from "../actions";

export default async function Dashboard({
  searchParams,
}: {
  searchParams: Promise<{ step_up?: string }>;
}) {
  const { user, authentication } = await requireSession();
  const cancelled = (await searchParams).step_up === "cancelled";

  return (
    <>
      <h1>Hello, {user.name}</h1>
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
        <dt>Level</dt>
        <dd data-testid="level">{authentication.level}</dd>
        <dt>Methods</dt>
        <dd data-testid="methods">{authentication.methods.join(", ")}</dd>
      </dl>

      <form action={endSession} className="actions">
        <a href={new URL("/account", process.env.AUTH_ANTEROOM_ISSUER).href} className="button">
          Manage account
        </a>
        <button className="quiet">Sign out</button>
      </form>
    </>
  );
}
