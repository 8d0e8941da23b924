import { matchMaker, ServerError } from "@colyseus/core";
import compression from "compression";
import express, { type ErrorRequestHandler, type Express, type RequestHandler } from "express";
import { UserError } from "../errors.ts";
import { JobError } from "../jobs/pool.ts";
import { registry } from "../metrics.ts";
import type { Services } from "../services.ts";
import { api } from "./api.ts";
import { securityHeaders } from "./headers.ts";
import { matchmaking } from "./matchmaking.ts";
import { isProxied } from "./origin.ts";
import { pages } from "./pages.ts";

/** `host` is the address that it will listen on. */
export function createApp(services: Services, host: string): Express {
  return (
    express()
      .disable("x-powered-by")
      // One hop: only the address that the nearest proxy saw is believed, not what the client told it.
      .set("trust proxy", services.trustProxy ? 1 : false)
      .use(securityHeaders(!!services.cluster), compression(), underPath(services.publicUrl))
      .get("/healthz", (_, response) => {
        const isReady = matchMaker.state === matchMaker.MatchMakerState.READY && services.cluster?.isUp !== false;
        response
          .status(isReady ? 200 : 503)
          .type("text")
          .send(isReady ? "ok\n" : "not ready\n");
      })
      .get("/metrics", async (request, response, next) => {
        // Closed here and not by each proxy, so that it holds however the path is spelt.
        if (isProxied(request)) return next();
        response.type(registry.contentType).send(await registry.metrics());
      })
      .use("/matchmake", matchmaking(services))
      .use("/api", api(services))
      .use(pages(services, host))
      .use(() => {
        throw new ServerError(404, "There is nothing at this address.");
      })
      .use(reportError(services))
  );
}

/** A proxy may pass its path on or strip it. Either way the routes see it stripped. */
function underPath(publicUrl?: URL): RequestHandler {
  const path = publicUrl?.pathname ?? "/";
  return (request, response, next) => {
    if (`${request.path}/` === path) return response.redirect(path);
    if (request.url.startsWith(path)) request.url = request.url.slice(path.length - 1);
    next();
  };
}

/** Errors are `{code, error}`, the shape that the Colyseus SDK reads. */
function reportError({ log, store }: Services): ErrorRequestHandler {
  return (error, _request, response, _next) => {
    const code = statusOf(error);
    const fault = store.writes.isUp ? "The server met a fault." : "The server's store is down. Try again soon.";
    if (code === 500) log.error({ err: error }, "request failed");
    response.status(code).json({ code, error: code === 500 ? fault : error.message });
  };
}

function statusOf(error: Error & { status?: number }): number {
  if (error instanceof ServerError) return error.code >= 400 && error.code < 600 ? error.code : 500;
  if (error instanceof UserError) return 400;
  if (error instanceof JobError) return 503;
  // Express marks what it refuses, such as a body that is no JSON.
  return error.status && error.status < 500 ? error.status : 500;
}
