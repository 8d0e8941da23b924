import { signal } from "@preact/signals";
import { parseCode } from "#shared/protocol/codes.ts";
import { isLoopback } from "#shared/protocol/loopback.ts";

/** Where the server is, as this player reached it: behind a proxy, that may be under a path. */
export const ROOT = new URL(".", document.baseURI);
// The base is relative, and must not shift when the page moves to another address.
document.querySelector("base")!.href = ROOT.href;

/** The pages whose path is their name. */
const PLAIN_PAGES = ["campaign", "daily", "edit", "maps", "move"] as const;

export type Place =
  | { page: "home" | (typeof PLAIN_PAGES)[number] }
  | { page: "room"; code: string; watch: boolean }
  | { page: "replay" | "m"; id: string };

export const place = signal(readPlace());
addEventListener("popstate", () => (place.value = readPlace()));

function readPlace(): Place {
  const [page, id = "", rest] = location.pathname.slice(ROOT.pathname.length).split("/");
  if (page === "replay" || page === "m") return { page, id };
  if (page?.toLowerCase() !== "r") return { page: PLAIN_PAGES.find((name) => name === page) ?? "home" };
  return { page: "room", code: parseCode(decodeLeniently(id)) ?? id, watch: rest === "watch" };
}

function decodeLeniently(text: string): string {
  return new URLSearchParams(`text=${text}`).get("text")!;
}

function pathTo(to: Place): string {
  if ("id" in to) return `${to.page}/${to.id}`;
  if (to.page === "room") return `r/${to.code}${to.watch ? "/watch" : ""}`;
  return to.page === "home" ? "." : to.page;
}

export function linkTo(to: Place): string {
  return new URL(pathTo(to), ROOT).href;
}

/** A link for friends. For a player who came by localhost, the server may know a better address. */
export function publicLinkTo(to: Place): URL {
  const offered = new URL(document.querySelector<HTMLMetaElement>("meta[name=invite-root]")!.content, ROOT);
  return new URL(pathTo(to), isLoopback(ROOT.hostname) && !isLoopback(offered.hostname) ? offered : ROOT);
}

export function invitationTo(code: string): URL {
  return publicLinkTo({ page: "room", code, watch: false });
}

export function go(to: Place, how: "pushState" | "replaceState" = "pushState"): void {
  history[how](null, "", linkTo(to));
  place.value = to;
}
