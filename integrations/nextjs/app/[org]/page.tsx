import { OrganizationSwitcher } from "anteroom-authjs/react";
import { listOrganizations, requireOrganization } from "@/auth";
import { euros } from "@/lib/accounts";
import { entriesOf } from "@/lib/ledgers";
import { addEntry } from "./actions";

export default async function Ledger({ params }: { params: Promise<{ org: string }> }) {
  const { organization } = await requireOrganization((await params).org);
  const entries = entriesOf(organization.id);

  return (
    <>
      <div className="heading">
        <h1>Ledger of {organization.name}</h1>
        <OrganizationSwitcher current={organization} organizations={await listOrganizations()} />
      </div>
      <p>
        Your roles here: <span data-testid="org-roles">{organization.roles.join(", ")}</span>
      </p>
      {entries.length === 0 && <p>Nothing has been booked yet.</p>}
      {entries.map(({ text, cents, by }, at) => (
        <div key={entries.length - at} className="card row" data-testid="entry">
          <span>
            {text}, by {by}
          </span>
          <strong>{euros(cents)}</strong>
        </div>
      ))}
      {organization.permissions.includes("ledger:write") && (
        <form action={addEntry.bind(null, organization.slug)} className="card stack">
          <label htmlFor="text">What for</label>
          <input id="text" name="text" maxLength={100} required />
          <label htmlFor="amount">Amount in euros</label>
          <input id="amount" name="amount" type="number" step="0.01" required />
          <button>Book it</button>
        </form>
      )}
    </>
  );
}
