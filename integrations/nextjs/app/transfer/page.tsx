import { requireSession } from "@/auth";
import { TransferForm } from "./form";

const NOTICES = new Map([
  ["declined", "You declined, so no money was moved."],
  ["failed", "The approval did not finish, so no money was moved."],
  ["unknown", "That approval is closed. Check your balance before you try again."],
]);

export default async function Transfer({
  searchParams,
}: {
  searchParams: Promise<{ approval?: string }>;
}) {
  await requireSession();
  const { approval = "" } = await searchParams;

  return (
    <>
      <h1>Make a transfer</h1>
      <p>You approve each transfer with a passkey or your authenticator app.</p>
      <TransferForm notice={NOTICES.get(approval) ?? ""} />
    </>
  );
}
