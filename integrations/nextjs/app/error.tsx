"use client";

export default function ErrorPage({ error }: { error: Error & { digest?: string } }) {
  const outage = (error.digest ?? error.message) === "ANTEROOM_UNAVAILABLE";

  return (
    <>
      <h1>{outage ? "We cannot check your session right now" : "Something went wrong"}</h1>
      <p>{outage && "You have not been signed out. "}Please try again in a moment.</p>
      <button onClick={() => location.reload()}>Try again</button>
    </>
  );
}
