import { connection } from "next/server";

export default async function Page() {
  await connection();
  return <p>anyone@example.test</p>;
}
