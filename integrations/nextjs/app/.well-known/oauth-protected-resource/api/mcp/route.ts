import { mcp } from "@/lib/agents";

export const GET = mcp.metadata;
