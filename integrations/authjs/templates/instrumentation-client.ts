import { watchSession } from "anteroom-authjs/watch";

// After a sign-out, neither Back nor another tab shows a private page.
watchSession();
