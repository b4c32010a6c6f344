import { NextResponse, type NextRequest } from "next/server";
import { proxy as ofThePackage } from "./auth";

export const proxy = (request: NextRequest) =>
  request.nextUrl.pathname === "/proxied" ? NextResponse.next() : ofThePackage(request);

export const config = { matcher: ["/guarded", "/proxied"] };
