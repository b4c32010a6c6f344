import { webhookHandler } from "anteroom-authjs/webhooks";
import { closedAccounts } from "@/lib/closed";

export const POST = webhookHandler({
  "user.deleted": ({ data }) => closedAccounts.add(data.user_id),
});
