import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { ServerError } from "@colyseus/core";
import express, { type Request, type Router } from "express";
import { parseMapId } from "#shared/protocol/shared-maps.ts";
import { escapeHtml } from "../escape.ts";
import { isEverywhere, lanLinks } from "../lan.ts";
import { BUILT_PAGES } from "../paths.ts";
import type { Services } from "../services.ts";
import { previewOf } from "../sharing/previews.ts";
import { summaryOf } from "../store/maps.ts";
import { AddressLimit } from "./address-limit.ts";
import { assets } from "./assets.ts";
import { isFromThisMachine } from "./origin.ts";

/** One page serves every address; the client reads the rest from the path. */
const PAGES = [
  "/",
  "/r/:code",
  "/r/:code/watch",
  "/replay/:id",
  "/campaign",
  "/daily",
  "/edit",
  "/maps",
  "/m/:id",
  "/move",
];

export function pages(services: Services, host: string): Router {
  const previews = new AddressLimit(services.limits.downloads, "previews of maps");

  /** Where friends can reach the server. Its address on the LAN is told only to its own machine. */
  function inviteRoot(request: Request): string {
    if (services.publicUrl) return services.publicUrl.href;
    return isEverywhere(host) && isFromThisMachine(request) ? (lanLinks(request.socket.localPort!)[0] ?? "") : "";
  }

  /** If the map cannot be looked up, the link gets the game's own preview, and the page says why. */
  async function mapPreview({ path, ip }: Request, root: string): Promise<Record<string, string> | undefined> {
    const { sharing, store } = services;
    const id = path.startsWith("/m/") && parseMapId(path);
    if (!id || sharing === "off" || !store.writes.isUp || !previews.of(ip).take()) return undefined;
    const map = await summaryOf(store.db, id).catch(() => undefined);
    if (!map) return undefined;
    const { title, description } = previewOf(map);
    const image = `${root}api/maps/${id}/preview.png`;
    return { title, description, "og:title": title, "og:description": description, "og:image": image };
  }

  return express
    .Router()
    .get(PAGES, async (request, response) => {
      const html = await readFile(join(BUILT_PAGES, "index.html"), "utf8").catch(() => {
        throw new ServerError(503, "The page has not been built. Run `npm run build`.");
      });
      response.type("html").set("Cache-Control", "no-cache");
      // Chat apps want the picture of a link preview by its whole address.
      const root = services.publicUrl?.href ?? `${request.protocol}://${request.host}/`;
      const page = html
        .replace('<base href="/"', `<base href="${wayToRoot(request.path)}"`)
        .replace("{root}", () => escapeHtml(root));
      const metas = { "invite-root": inviteRoot(request), sharing: services.sharing };
      response.send(withMetas(page, { ...metas, ...(await mapPreview(request, root)) }));
    })
    .use("/assets", assets())
    .use(express.static(BUILT_PAGES, { index: false }));
}

/** Fills in the title and the `meta` tags, by name. It is one pass, so that no text is read as a part of the page. */
function withMetas(html: string, values: Record<string, string>): string {
  return html.replace(/(<(title)>)[^<]*|(<meta\s+\w+="([\w:-]+)"\s+content=")[^"]*/g, (whole, ...parts) => {
    const [start, name] = parts[0] ? parts : parts.slice(2);
    return Object.hasOwn(values, name) ? start + escapeHtml(values[name]!) : whole;
  });
}

/** Relative, so that the page works under whatever path a proxy puts it. */
function wayToRoot(path: string): string {
  return "../".repeat(path.split("/").length - 2) || "./";
}
