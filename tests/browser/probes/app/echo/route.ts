/** Gives away whatever the proxy added to the request. */
export const GET = (request: Request) => Response.json(Object.fromEntries(request.headers));
