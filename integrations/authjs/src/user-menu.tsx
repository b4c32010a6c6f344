"use client";
/** The signed-in user's initials, which open their name, their account and a way out. */
import type { ReactElement, ReactNode } from "react";
import { Disclosure } from "./disclosure.js";

export interface UserMenuProps {
  user: { name?: string | null; email?: string | null };
  /** The session's `accountUrl`. */
  accountUrl: string;
  /** A server action that calls `signOut()`. */
  signOut: () => void | Promise<void>;
  /** For an app in another language. */
  labels?: Partial<typeof LABELS>;
  className?: string;
  /** Further links or buttons. */
  children?: ReactNode;
}

const LABELS = { menu: "Account menu", account: "Manage account", signOut: "Sign out" };

/** Of the first and the last word. A letter keeps its accents, and an emoji stays whole. */
export function initialsOf(name: string): string {
  const words = name.split(/\s+/).filter(Boolean);
  const first = (word: string) => new Intl.Segmenter().segment(word).containing(0)?.segment ?? "";
  return [...words.slice(0, 1), ...words.slice(1).slice(-1)].map(first).join("").toUpperCase();
}

export function UserMenu(props: UserMenuProps): ReactElement {
  const { user, accountUrl, signOut, className = "", children } = props;
  const labels = { ...LABELS, ...props.labels };
  const name = [user.name, user.email].find((text) => text?.trim()) ?? "";
  const initials = initialsOf(name);

  return (
    <Disclosure
      className={className}
      label={`${labels.menu}: ${initials}, ${name}`}
      summary={initials}
    >
      <div className="anteroom-menu-user">
        <strong>
          <bdi>{name}</bdi>
        </strong>
        {user.email !== name && (
          <small>
            <bdi>{user.email}</bdi>
          </small>
        )}
      </div>
      {children}
      <a href={accountUrl}>{labels.account}</a>
      <form action={signOut}>
        <button>{labels.signOut}</button>
      </form>
    </Disclosure>
  );
}
