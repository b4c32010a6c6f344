"use server";

import { refresh } from "next/cache";
import { requireOrganization } from "@/auth";
import { book } from "@/lib/ledgers";

/** The slug comes from the tab that has the form, and the guard checks it like any other. */
export async function addEntry(slug: string, form: FormData): Promise<void> {
  const { user, organization } = await requireOrganization(slug, { permission: "ledger:write" });
  const [text, cents] = [form.get("text"), Math.round(Number(form.get("amount")) * 100)];
  if (typeof text !== "string" || !Number.isSafeInteger(cents)) return;
  book(organization.id, { text: text.slice(0, 100), cents, by: user.name ?? user.id });
  refresh();
}
