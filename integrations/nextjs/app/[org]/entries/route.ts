import { withSession } from "@/auth";
import { entriesOf } from "@/lib/ledgers";

export const GET = withSession(
  (_request, { organization }) => Response.json(entriesOf(organization.id)),
  { organization: {} },
);
