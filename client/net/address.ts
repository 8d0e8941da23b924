import { signal } from "@preact/signals";
import { parseCode } from "#shared/protocol/codes.ts";
import { isLoopback } from "#shared/protocol/loopback.ts";

/** Where the server is, as this player reached it: behind a proxy, that may be under a path. */
export const ROOT = new URL(".", document.baseURI);
// The base is relative, and must not shift when the page moves to another address.
document.querySelector("base")!.href = ROOT.href;

export type Place = { page: "home" } | { page: "room"; code: string; watch: boolean } | { page: "replay"; id: string };

export const place = signal(readPlace());
addEventListener("popstate", () => (place.value = readPlace()));

function readPlace(): Place {
  const [page, id = "", rest] = location.pathname.slice(ROOT.pathname.length).split("/");
  if (page === "replay") return { page, id };
  if (page?.toLowerCase() !== "r") return { page: "home" };
  return { page: "room", code: parseCode(decodeLeniently(id)) ?? id, watch: rest === "watch" };
}

function decodeLeniently(text: string): string {
  return new URLSearchParams(`text=${text}`).get("text")!;
}

export function linkTo(to: Place): string {
  if (to.page === "replay") return new URL(`replay/${to.id}`, ROOT).href;
  return new URL(to.page === "home" ? "." : `r/${to.code}${to.watch ? "/watch" : ""}`, ROOT).href;
}

/** A room's link for friends. For a player who came by localhost, the server may know a better address. */
export function invitationTo(code: string): URL {
  const offered = new URL(document.querySelector<HTMLMetaElement>("meta[name=invite-root]")!.content, ROOT);
  return new URL(`r/${code}`, isLoopback(ROOT.hostname) && !isLoopback(offered.hostname) ? offered : ROOT);
}

export function go(to: Place, how: "pushState" | "replaceState" = "pushState"): void {
  history[how](null, "", linkTo(to));
  place.value = to;
}
