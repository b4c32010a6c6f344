import { requireSession } from "@/auth";

/** The proxy's matcher misses this page. */
export default async function Unmatched() {
  return <h1>Let in: {(await requireSession()).user.email}</h1>;
}
