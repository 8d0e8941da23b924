import type { Pack } from "#shared/content/schema/pack.ts";
import { fetchPack, fetchPackList } from "../../net/api.ts";

/** The first of the server's packs that has stages. */
export async function fetchCampaignPack(): Promise<Pack> {
  for (const { id } of await fetchPackList()) {
    const pack = await fetchPack(id);
    if (Object.keys(pack.stages).length > 0) return pack;
  }
  throw new Error("None of this server's packs has a campaign.");
}
