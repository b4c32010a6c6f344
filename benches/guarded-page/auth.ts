import { Anteroom } from "anteroom-authjs";

export const { handlers, proxy, requireSession } = Anteroom({ anteroom: { publicPaths: [] } });
