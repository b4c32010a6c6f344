import { listOrganizations, requireSession } from "@/auth";

export default async function Firms() {
  const { accountUrl } = await requireSession();
  const organizations = await listOrganizations();

  return (
    <>
      <h1>Your firms</h1>
      {organizations.map(({ id, name, href }) => (
        <div key={id} className="card row">
          <span>{name}</span>
          <a href={href} className="button" aria-label={`Open ${name}`}>
            Open
          </a>
        </div>
      ))}
      <p>
        <a href={new URL("/organizations", accountUrl).href}>Create or join a firm</a>
      </p>
    </>
  );
}
