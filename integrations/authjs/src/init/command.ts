#!/usr/bin/env node
import { init } from "./init.js";

const USAGE = `Usage: npx anteroom-authjs init

Adds sign-in through Anteroom to the Next.js app in this folder: auth.ts with a list of its public
paths, proxy.ts, instrumentation-client.ts, Auth.js's route, a page at /dashboard and one for an
outage. It adds two lines to the ESLint config, and overwrites nothing.`;

const words = process.argv.slice(2);
if (words.includes("--help") || words.includes("-h")) {
  console.log(USAGE);
} else if (words.join(" ") !== "init") {
  console.error(USAGE);
  process.exitCode = 2;
} else {
  try {
    init(process.cwd(), console.log);
  } catch (error) {
    console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
    process.exitCode = 1;
  }
}
