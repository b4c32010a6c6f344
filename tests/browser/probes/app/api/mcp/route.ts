import { mcp } from "@/lib/agents";

export const POST = mcp.withAccessToken("ledger:read", () => new Response());
