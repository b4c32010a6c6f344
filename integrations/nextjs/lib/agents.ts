import { protectedResource } from "@/auth";

export const mcp = protectedResource({ url: "/api/mcp", scopes: ["ledger:read"] });
