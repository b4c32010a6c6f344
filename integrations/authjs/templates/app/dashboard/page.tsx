import { UserMenu } from "anteroom-authjs/react";
import { Suspense } from "react";
import { requireSession, signOut } from "@/auth";

// With cacheComponents, whatever reads the session goes inside Suspense.
export default function Page() {
  return (
    <Suspense fallback={<p style={{ margin: 32 }}>Loading…</p>}>
      <Dashboard />
    </Suspense>
  );
}

async function Dashboard() {
  const { user, accountUrl } = await requireSession();

  return (
    <main style={{ display: "grid", gap: 16, margin: 32, overflowWrap: "anywhere" }}>
      <header style={{ display: "flex", gap: 16, justifyContent: "space-between" }}>
        <h1 style={{ fontSize: 28, fontWeight: 600, margin: 0 }}>Hello, {user.name}</h1>
        <UserMenu user={user} accountUrl={accountUrl} signOut={endSession} />
      </header>
      <p>You are signed in as {user.email}.</p>
    </main>
  );
}

async function endSession() {
  "use server";
  await signOut();
}
