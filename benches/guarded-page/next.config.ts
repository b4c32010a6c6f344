import type { NextConfig } from "next";

// The workspace checks the types.
export default { typescript: { ignoreBuildErrors: true } } satisfies NextConfig;
