import { requireSession } from "../../auth";

export default async function Page() {
  const { user } = await requireSession();
  return <p>{user.email}</p>;
}
