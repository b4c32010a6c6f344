"use client";

type Props = { error: Error & { digest?: string } };

export default function ErrorPage({ error }: Props) {
  // From a guard or from the proxy, while Anteroom cannot be reached.
  const outage = (error.digest ?? error.message) === "ANTEROOM_UNAVAILABLE";

  return (
    <main style={{ display: "grid", gap: 16, justifyItems: "start", margin: 32 }}>
      <h1 style={{ fontSize: 28, fontWeight: 600 }}>
        {outage ? "We cannot check your session right now" : "Something went wrong"}
      </h1>
      <p>{outage && "You have not been signed out. "}Please try again in a moment.</p>
      {process.env.NODE_ENV === "development" && <code>{error.message}</code>}
      <button
        onClick={() => location.reload()}
        style={{ border: "1px solid", borderRadius: 8, padding: "10px 16px" }}
      >
        Try again
      </button>
    </main>
  );
}
