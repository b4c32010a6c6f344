import NextAuth from "next-auth";

export const { handlers, auth, signIn, signOut } = NextAuth({
  providers: [{ id: "anteroom", name: "Anteroom", type: "oidc" }],
  callbacks: {
    // Auth.js makes up a new id at each sign-in. Anteroom's stays the same.
    jwt: ({ token, account }) => (account ? { ...token, sub: account.providerAccountId } : token),
    session: ({ session, token }) => ({ ...session, user: { ...session.user, id: token.sub } }),
  },
});
