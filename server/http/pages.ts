import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { ServerError } from "@colyseus/core";
import express, { type Router } from "express";
import { escapeHtml } from "../escape.ts";
import { BUILT_PAGES } from "../paths.ts";
import type { Services } from "../services.ts";

/** One page serves every address; the client reads the rest from the path. */
const PAGES = ["/", "/r/:code", "/r/:code/watch", "/replay/:id"];

export function pages({ publicUrl }: Services): Router {
  return express
    .Router()
    .get(PAGES, async (request, response) => {
      const html = await readFile(join(BUILT_PAGES, "index.html"), "utf8").catch(() => {
        throw new ServerError(503, "The page has not been built. Run `npm run build`.");
      });
      response.type("html").set("Cache-Control", "no-cache");
      const based = html.replace('<base href="/"', `<base href="${wayToRoot(request.path)}"`);
      // Chat apps want the picture of a link preview by its whole address.
      response.send(
        based.replace("{root}", () => escapeHtml(publicUrl?.href ?? `${request.protocol}://${request.host}/`)),
      );
    })
    .use("/assets", express.static(join(BUILT_PAGES, "assets"), { immutable: true, maxAge: "1y" }))
    .use(express.static(BUILT_PAGES, { index: false }));
}

/** Relative, so that the page works under whatever path a proxy puts it. */
function wayToRoot(path: string): string {
  return "../".repeat(path.split("/").length - 2) || "./";
}
