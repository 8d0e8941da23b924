import { stored } from "../storage.ts";
import { ROOT } from "./address.ts";
import { isFromHoldline } from "./http.ts";

/** In the middle of a rolling upgrade, old and new servers answer by turns. */
const MIN_RELOAD_INTERVAL = 20_000;
const reloadedAt = stored("reloadedAt", 0, "sessionStorage");

/** Reloads the page if the server now serves another build. The token then takes the seat back, as after any reload. */
export async function reloadIfNewBuild(): Promise<void> {
  const ours = document.querySelector('script[src*="assets/"]')?.getAttribute("src");
  const served = await fetch(ROOT)
    .then((response) => (response.ok && isFromHoldline(response) ? response.text() : undefined))
    .catch(() => undefined);
  if (!ours || !served || served.includes(ours) || Date.now() - reloadedAt.value < MIN_RELOAD_INTERVAL) return;
  reloadedAt.value = Date.now();
  location.reload();
}
