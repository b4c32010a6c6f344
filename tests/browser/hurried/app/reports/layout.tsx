import type { ReactNode } from "react";
import { requireSession } from "@/auth";

export default async function Layout({ children }: { children: ReactNode }) {
  await requireSession();
  return children;
}
