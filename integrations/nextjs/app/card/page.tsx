import { requireStepUp } from "@/auth";
import { PinForm } from "./form";
import { cardPolicy } from "./policy";

export default async function Card() {
  await requireStepUp(cardPolicy);

  return (
    <>
      <h1>Your card</h1>
      <p>You confirmed it was you a moment ago, with a second factor or a passkey.</p>
      <PinForm />
    </>
  );
}
