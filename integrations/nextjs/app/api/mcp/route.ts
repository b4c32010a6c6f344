import { createMcpHandler, McpServer } from "@modelcontextprotocol/server";
import { accounts } from "@/lib/accounts";
import { mcp } from "@/lib/agents";

function ledgerOf(owner: string): McpServer {
  const server = new McpServer({ name: "ledger", version: "1.0.0" });
  const about = { description: "The user's accounts, with their balances in cents" };
  server.registerTool("list_accounts", about, () => ({
    content: [{ type: "text", text: JSON.stringify({ owner, accounts }) }],
  }));
  return server;
}

export const POST = mcp.withAccessToken("ledger:read", (request, token) =>
  createMcpHandler(() => ledgerOf(token.userId)).fetch(request),
);

// Some agents begin with a GET, and need the challenge there too.
export const GET = POST;
