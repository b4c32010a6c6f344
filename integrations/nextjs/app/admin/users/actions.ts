"use server";

import { AdminError } from "anteroom-authjs/admin";
import { refresh } from "next/cache";
import { requireRole } from "@/auth";
import { admin } from "@/lib/admin";

export async function setPlan(id: string, plan: "free" | "pro"): Promise<void> {
  await requireRole("admin");
  await admin.updateUser({ id, metadata: { plan } });
  refresh();
}

export async function invite(_previous: string, form: FormData): Promise<string> {
  const { user } = await requireRole("admin");
  try {
    const { email } = await admin.inviteUser({
      email: form.get("email") as string,
      inviter: user.name ?? undefined,
      client_id: process.env.AUTH_ANTEROOM_ID,
    });
    refresh();
    return `Invited ${email}.`;
  } catch (error) {
    if (error instanceof AdminError && ["invalid", "conflict"].includes(error.code))
      return error.message;
    throw error;
  }
}
