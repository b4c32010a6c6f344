import { withSession } from "@/auth";
import { accounts } from "@/lib/accounts";

export const GET = withSession((_request, { user }) => Response.json({ owner: user.id, accounts }));
