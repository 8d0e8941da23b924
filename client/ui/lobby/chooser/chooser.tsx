import "./chooser.css";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Setup } from "#shared/protocol/messages.ts";
import { Choices } from "../../parts/choices.tsx";
import { Dialog } from "../../parts/dialog.tsx";
import { configure } from "../../room/configure.ts";
import { CampaignTab } from "./campaign-tab.tsx";
import { DailyTab } from "./daily-tab.tsx";
import { FreePlayTab } from "./free-play-tab.tsx";
import type { TabProps } from "./props.ts";

const TABS = { "Free play": FreePlayTab, Campaign: CampaignTab, Daily: DailyTab };
type TabName = keyof typeof TABS;

/** Where the host changes what is played. It opens on the kind of game that the room has now. */
export function Chooser({ link, pack, onClose }: Omit<TabProps, "onPick"> & { onClose(): void }): JSX.Element {
  const { stage, daily } = link.feed.state;
  const [tab, setTab] = useState<TabName>(stage ? "Campaign" : daily ? "Daily" : "Free play");
  const Tab = TABS[tab];
  const pick = (setup: Setup): void => void configure(link, setup).then(({ ok }) => ok && onClose());
  return (
    <Dialog title="What to play" kind="wide" onClose={onClose}>
      <div class="chooser-tabs">
        <Choices
          label="Kind of game"
          options={(Object.keys(TABS) as TabName[]).map((id) => ({ id, name: id }))}
          chosen={tab}
          choose={(id) => setTab(id)}
        />
      </div>
      <Tab link={link} pack={pack} onPick={pick} />
    </Dialog>
  );
}
