import type { Metadata } from "next";
import Link from "next/link";
import type { ReactNode } from "react";
import "./styles.css";

export const metadata: Metadata = {
  title: "Ledger",
  description: "An example app that signs in through Anteroom",
};

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <header>
          <Link href="/" className="brand" prefetch={false}>
            Ledger
          </Link>
          <nav>
            <Link href="/dashboard" prefetch={false}>
              Dashboard
            </Link>
            <Link href="/transfer" prefetch={false}>
              Transfer
            </Link>
            <Link href="/card" prefetch={false}>
              Card
            </Link>
            <Link href="/firms" prefetch={false}>
              Firms
            </Link>
            <Link href="/admin" prefetch={false}>
              Admin
            </Link>
          </nav>
        </header>
        <main>{children}</main>
      </body>
    </html>
  );
}
