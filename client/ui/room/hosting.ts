import { go } from "../../net/address.ts";
import { identityIn } from "../../net/identity.ts";
import { Link } from "../../net/link.ts";
import { reloadIfUpgraded } from "../../net/upgrade.ts";

/** The link to a room that was just made, on its way to that room's page. */
let hosted: Link | undefined;

export async function hostRoom(): Promise<void> {
  hosted = await Link.host(identityIn());
  go({ page: "room", code: hosted.code, watch: false });
  void reloadIfUpgraded();
}

export function takeHosted(): Link | undefined {
  const link = hosted;
  hosted = undefined;
  return link;
}
