import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { ServerError } from "@colyseus/core";
import express, { type Request, type Router } from "express";
import { escapeHtml } from "../escape.ts";
import { isEverywhere, lanLinks } from "../lan.ts";
import { BUILT_PAGES } from "../paths.ts";
import type { Services } from "../services.ts";
import { assets } from "./assets.ts";
import { isFromThisMachine } from "./origin.ts";

/** One page serves every address; the client reads the rest from the path. */
const PAGES = ["/", "/r/:code", "/r/:code/watch", "/replay/:id", "/campaign", "/daily", "/edit", "/maps", "/m/:id"];

export function pages(services: Services, host: string): Router {
  /** Where friends can reach the server. Its address on the LAN is told only to its own machine. */
  function inviteRoot(request: Request): string {
    if (services.publicUrl) return services.publicUrl.href;
    return isEverywhere(host) && isFromThisMachine(request) ? (lanLinks(request.socket.localPort!)[0] ?? "") : "";
  }

  return express
    .Router()
    .get(PAGES, async (request, response) => {
      const html = await readFile(join(BUILT_PAGES, "index.html"), "utf8").catch(() => {
        throw new ServerError(503, "The page has not been built. Run `npm run build`.");
      });
      response.type("html").set("Cache-Control", "no-cache");
      response.send(
        html
          .replace('<base href="/"', `<base href="${wayToRoot(request.path)}"`)
          .replace(/(?<=name="invite-root" content=")/, () => escapeHtml(inviteRoot(request)))
          .replace(/(?<=name="sharing" content=")\w+/, services.sharing)
          // Chat apps want the picture of a link preview by its whole address.
          .replace("{root}", () => escapeHtml(services.publicUrl?.href ?? `${request.protocol}://${request.host}/`)),
      );
    })
    .use("/assets", assets())
    .use(express.static(BUILT_PAGES, { index: false }));
}

/** Relative, so that the page works under whatever path a proxy puts it. */
function wayToRoot(path: string): string {
  return "../".repeat(path.split("/").length - 2) || "./";
}
