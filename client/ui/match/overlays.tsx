import type { JSX } from "preact";
import { Codex } from "../books.ts";
import { useSynced } from "../hooks.ts";
import { HeroPicker } from "../lobby/hero-picker.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { AimSheet } from "./aim-sheet.tsx";
import { Boons } from "./boons.tsx";
import { Forecast } from "./forecast.tsx";
import { InviteDialog } from "./inviting.tsx";
import { Menu } from "./menu.tsx";
import { PhraseWheel } from "./phrase-wheel.tsx";
import type { MatchProps } from "./props.ts";
import { SaleSheet } from "./sale-sheet.tsx";
import { TeamSheet } from "./team-sheet.tsx";

/** The dialog that the player has opened over the match, if any. */
export function Overlays(props: MatchProps): JSX.Element | null {
  const { link, pack, controls } = props;
  const isPlaying = useSynced(link.feed, (state) => state.phase === "playing");
  const open = controls.open.value;
  const close = (): void => void (controls.open.value = undefined);
  if (open === "menu") return <Menu {...props} onClose={close} />;
  if (open === "codex") return <Codex pack={pack} onClose={close} />;
  if (open === "invite") return <InviteDialog link={link} onClose={close} />;
  // The rest give way to the result.
  if (!isPlaying) return null;
  if (open === "boons" && Object.keys(pack.boons).length > 0) return <Boons {...props} onClose={close} />;
  if (open === "phrases") return <PhraseWheel link={link} onClose={close} />;
  if (open === "team") return <TeamSheet {...props} onClose={close} />;
  if (open === "forecast") return <Forecast {...props} onClose={close} />;
  if (open === "aim") return <AimSheet {...props} onClose={close} />;
  if (open === "sale") return <SaleSheet {...props} onClose={close} />;
  if (open !== "heroes") return null;
  return (
    <Dialog title="Pick a hero" kind="wide" onClose={close}>
      <HeroPicker link={link} pack={pack} />
      <button class="primary" onClick={close}>
        Play
      </button>
    </Dialog>
  );
}
