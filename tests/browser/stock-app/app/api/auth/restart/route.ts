import { signIn } from "@/auth";

// Next's router tries a fetch first. Given no page, it sends the browser here.
export const GET = (request: Request) =>
  request.headers.has("rsc") ? new Response("") : signIn("anteroom", { redirectTo: "/dashboard" });
