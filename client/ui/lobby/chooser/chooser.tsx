import "./chooser.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Setup } from "#shared/protocol/messages.ts";
import { SHARING } from "../../../net/maps.ts";
import { SharedTab } from "../../maps/shared-tab.tsx";
import { Choices } from "../../parts/choices.tsx";
import { Dialog } from "../../parts/dialog.tsx";
import { configure } from "../../room/configure.ts";
import { CampaignTab } from "./campaign-tab.tsx";
import { DailyTab } from "./daily-tab.tsx";
import { FreePlayTab } from "./free-play-tab.tsx";
import type { TabProps } from "./props.ts";

const TABS = { "Free play": FreePlayTab, Campaign: CampaignTab, Daily: DailyTab, Shared: SharedTab };
type TabName = keyof typeof TABS;
const OFFERED = (Object.keys(TABS) as TabName[]).filter((name) => name !== "Shared" || SHARING !== "off");

/** Where the host changes what is played. It opens on the kind of game that the room has now. */
export function Chooser({ link, pack, onClose }: Omit<TabProps, "onPick"> & { onClose(): void }): JSX.Element {
  const { stage, daily, sharedMap } = link.feed.state;
  const [tab, setTab] = useState<TabName>(stage ? "Campaign" : daily ? "Daily" : sharedMap ? "Shared" : "Free play");
  const Tab = TABS[tab];
  const pick = (setup: Setup): void => void configure(link, setup).then(({ ok }) => ok && onClose());
  return (
    <Dialog title="What to play" kind="wide" onClose={onClose}>
      <div class="chooser-tabs">
        <Choices
          label="Kind of game"
          options={OFFERED.map((id) => ({ id, name: id }))}
          chosen={tab}
          choose={(id) => setTab(id)}
        />
      </div>
      <Tab link={link} pack={pack} onPick={pick} />
    </Dialog>
  );
}
