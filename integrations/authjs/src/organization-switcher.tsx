"use client";
/** Links to the user's organizations. It keeps no state, so each tab stays in its own. */
import type { ReactElement, ReactNode } from "react";
import { Disclosure } from "./disclosure.js";
import type { ListedOrganization } from "./organization.js";

export interface OrganizationSwitcherProps {
  /** From `requireOrganization`. */
  current: { id: string; name: string; settingsUrl: string };
  /** From `listOrganizations`. */
  organizations: ListedOrganization[];
  /** For an app in another language. */
  labels?: Partial<typeof LABELS>;
  className?: string;
  /** Further links or buttons. */
  children?: ReactNode;
}

const LABELS = { menu: "Organization", settings: "Settings", all: "All organizations" };

export function OrganizationSwitcher(props: OrganizationSwitcherProps): ReactElement {
  const { current, organizations, className = "", children } = props;
  const labels = { ...LABELS, ...props.labels };
  const hasNamesake = ({ id, name }: ListedOrganization) =>
    organizations.some((other) => other.name === name && other.id !== id);

  return (
    <Disclosure
      className={`anteroom-switcher ${className}`}
      label={`${labels.menu}: ${current.name}`}
      summary={<bdi>{current.name}</bdi>}
    >
      {organizations.map((one) => (
        <a key={one.id} href={one.href} aria-current={one.id === current.id || undefined}>
          <bdi>{hasNamesake(one) ? `${one.name} (${one.slug})` : one.name}</bdi>
        </a>
      ))}
      <hr style={{ margin: ".375rem 0", opacity: 0.3 }} />
      {children}
      <a href={current.settingsUrl}>{labels.settings}</a>
      <a href={current.settingsUrl.replace(/\/[^/]*$/, "")}>{labels.all}</a>
    </Disclosure>
  );
}
