import { redirect } from "next/navigation";
import { connection } from "next/server";
import { auth } from "@/auth";

export default async function Dashboard() {
  await connection(); // Keeps Auth.js out of prerenders and prefetches.
  const user = (await auth())?.user ?? redirect("/api/auth/restart");

  return (
    <main>
      <h1>Hello, {user.name}</h1>
      <p>
        {user.email} has the id <code>{user.id}</code>
      </p>
    </main>
  );
}
