import { ProviderUnavailableError } from "anteroom-authjs";
import Link from "next/link";
import { auth } from "@/auth";
import { startSignIn, startSignInWithProvider, startSignUp } from "./actions";

export default async function Home() {
  // A public page stays up while the provider is down.
  const session = await auth().catch((error: unknown) => {
    if (error instanceof ProviderUnavailableError) return null;
    throw error;
  });

  return (
    <>
      <h1>A small bank with a careful front door</h1>
      <p>Ledger is a Next.js app that leaves passwords, passkeys and sessions to Anteroom.</p>
      {session ? (
        <Link href="/dashboard" className="button" prefetch={false}>
          Continue as {session.user.name}
        </Link>
      ) : (
        <form className="actions">
          <button formAction={startSignIn}>Sign in</button>
          <button formAction={startSignUp} className="quiet">
            Create an account
          </button>
          {process.env.SIGN_IN_WITH && (
            <button formAction={startSignInWithProvider} className="quiet">
              Sign in with {process.env.SIGN_IN_WITH}
            </button>
          )}
        </form>
      )}
    </>
  );
}
