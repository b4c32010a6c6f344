export const GET = () => new Response("Secret export");
