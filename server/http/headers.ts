import type { RequestHandler } from "express";

/** No HSTS and no upgrade to https, since a LAN party runs on plain http. No CORS: only our own page calls us. */
export const securityHeaders =
  (isClustered: boolean): RequestHandler =>
  (request, response, next) => {
    // Older Safari does not count a socket as 'self'. In a cluster, a room may be at another process's address.
    const sockets = /^[\w.:[\]-]+$/.test(request.host ?? "") ? `ws://${request.host} wss://${request.host}` : "";
    response.set({
      "Content-Security-Policy": [
        "default-src 'self'",
        `connect-src 'self' ${isClustered ? "ws: wss:" : sockets}`,
        "img-src 'self' data:",
        "object-src 'none'",
        "base-uri 'self'",
        "form-action 'self'",
        "frame-ancestors 'none'",
      ].join("; "),
      "X-Content-Type-Options": "nosniff",
      // By this a page tells our refusals from those of a proxy in between.
      "X-Holdline": "1",
      "X-Frame-Options": "DENY",
      // A room's address is its key.
      "Referrer-Policy": "no-referrer",
    });
    next();
  };
