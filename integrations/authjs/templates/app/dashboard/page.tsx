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
  const { user } = await requireSession();

  return (
    <main style={{ display: "grid", gap: 16, justifyItems: "start", margin: 32 }}>
      <h1 style={{ fontSize: 28, fontWeight: 600 }}>Hello, {user.name}</h1>
      <p>You are signed in as {user.email}.</p>
      <form action={endSession}>
        <button style={{ border: "1px solid", borderRadius: 8, padding: "10px 16px" }}>
          Sign out
        </button>
      </form>
    </main>
  );
}

async function endSession() {
  "use server";
  await signOut();
}
