import { startSignIn } from "../actions";

/** Auth.js sends a sign-in here when it has failed for good. */
export default async function SignIn({
  searchParams,
}: {
  searchParams: Promise<{ error?: string }>;
}) {
  const { error } = await searchParams;
  // After a refusal, the next sign-in starts at the choice of an account.
  if (error === "AccessDenied") {
    return (
      <form action={startSignIn}>
        <h1>This account has no access</h1>
        <button>Choose another account</button>
      </form>
    );
  }

  return (
    <>
      <h1>{error ? "Sign-in did not finish" : "Sign in to Ledger"}</h1>
      {error && <p>Check that this site may set cookies, then try once more.</p>}
      <form action={startSignIn}>
        <button>Sign in</button>
      </form>
    </>
  );
}
