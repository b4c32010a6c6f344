import { withSession } from "@/auth";

export const GET = withSession((_request, { user }) => Response.json(user.email));
export const POST = withSession(() => Response.json("done"), { role: "admin" });
export const PUT = withSession(() => Response.json("done"), { level: "mfa" });
