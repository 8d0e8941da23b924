import type { Request } from "express";
import { isLoopback } from "#shared/protocol/loopback.ts";

const PROXY_HEADER = /^(x-forwarded-.*|forwarded|x-real-ip|cf-connecting-ip)$/;

/** What came through a proxy may be from anyone, wherever its socket is from. */
export function isProxied({ headers }: Request): boolean {
  return Object.keys(headers).some((name) => PROXY_HEADER.test(name));
}

/** The name counts too, since another site can point a name of its own at loopback. */
export function isFromThisMachine(request: Request): boolean {
  return !isProxied(request) && isLoopback(request.socket.remoteAddress ?? "") && isLoopback(request.hostname ?? "");
}
