// The proxy leaves /_next to Next.js, which would give a missing file's address to a dynamic route.
export const GET = () => new Response("Not Found", { status: 404 });
