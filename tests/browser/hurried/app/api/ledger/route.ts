const forEveryone = {
  "cache-control": "public, s-maxage=60",
  "cdn-cache-control": "max-age=60",
  "surrogate-control": "max-age=60",
};

export const GET = () => Response.json("Secret ledger", { headers: forEveryone });
