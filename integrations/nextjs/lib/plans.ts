import type { Metadata } from "anteroom-authjs";

/** The plan is in the user's metadata, which they cannot write. */
export function planOf({ metadata }: { metadata: Metadata }): "free" | "pro" {
  return metadata.plan === "pro" ? "pro" : "free";
}
