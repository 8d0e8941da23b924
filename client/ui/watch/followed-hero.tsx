import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { Pack } from "#shared/content/schema/pack.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { FULL_HEALTH } from "#shared/protocol/state.ts";
import type { Following } from "../../view/following.ts";
import { tablesFor } from "../../view/kits.ts";
import { useSynced } from "../hooks.ts";
import { BoonPicture, HeroPicture, Icon, PowerPicture } from "../parts/art.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { BoonText, PowerDetails } from "../parts/hero-details.tsx";

/** The hero bar of the player who is followed. Its buttons give no orders: they lead to the hero, or explain. */
export function FollowedHero({ following, pack }: { following: Following; pack: Pack }): JSX.Element | null {
  const { feed, key = "" } = following;
  const hero = useSynced(feed, ({ heroes, fighters, tick }) => {
    const state = heroes.get(following.key ?? "");
    if (!state) return undefined;
    const { kind, rank, fighter, powers, boons } = state;
    const { health = 0, backAt = 0, out = false } = fighters.get(fighter) ?? {};
    const secondsTo = (then: number): number => Math.max(0, Math.ceil((then - tick) / TICKS_PER_SECOND));
    const waits = pack.heroes[kind]!.powers.map((id) => secondsTo(powers.get(id) ?? 0));
    return { kind, rank, health: out ? 0 : health, backIn: secondsTo(backAt), waits, boons: [...boons] };
  });
  const [explained, setExplained] = useState<"boons" | number>();
  if (!hero) return null;

  const { name, colour } = following.player!;
  const tables = tablesFor(pack, feed.state, key);
  const spec = tables.heroes.get(hero.kind)!;
  const powers = spec.powers.map((id) => tables.powers.get(id)!);
  const power = typeof explained === "number" && powers[explained];
  const close = (): void => setExplained(undefined);
  return (
    <>
      <div class="hero-bar" role="group" aria-label={`${name}'s hero`}>
        <button
          class={hero.health > 0 ? "card hero" : "card hero waits"}
          aria-label={`Go to ${spec.name}${hero.backIn > 0 ? `, back in ${hero.backIn} s` : ""}`}
          onClick={() => following.follow(key)}
        >
          <HeroPicture hero={spec} colour={colour} />
          {hero.backIn > 0 && <b>{hero.backIn}</b>}
          <span class="health" style={{ "--share": hero.health / FULL_HEALTH }} />
        </button>
        {powers.map((each, slot) => {
          const seconds = hero.waits[slot]!;
          return (
            <button
              key={each.kind}
              class={seconds > 0 ? "card power waits" : "card power ready"}
              style={{ "--share": seconds / each.cooldown }}
              aria-label={`${each.name}, ${seconds > 0 ? `ready in ${seconds} s` : "ready"}`}
              onClick={() => setExplained(slot)}
            >
              <PowerPicture power={each} />
              {seconds > 0 ? <b>{seconds}</b> : <small>Ready</small>}
            </button>
          );
        })}
        {Object.keys(pack.boons).length > 0 && (
          <button class="card boons" aria-label={`Boons: ${hero.boons.length}`} onClick={() => setExplained("boons")}>
            <Icon name="boon" />
            <small>{hero.boons.length}</small>
          </button>
        )}
      </div>
      {power && (
        <Dialog title={`${spec.name}'s power`} kind="sheet" onClose={close}>
          <div class="details">
            <PowerDetails pack={pack} spec={power} rank={hero.rank} />
          </div>
        </Dialog>
      )}
      {explained === "boons" && (
        <Dialog title={`${name}'s boons`} kind="sheet" onClose={close}>
          {hero.boons.length === 0 && <p>None yet. Every few waves, each player picks one of three.</p>}
          <div class="taken" tabIndex={0}>
            {hero.boons.map((id) => (
              <p key={id} class="entry">
                <BoonPicture boon={pack.boons[id]!} />
                <BoonText pack={pack} id={id} rank={hero.rank} isTheirs />
              </p>
            ))}
          </div>
        </Dialog>
      )}
    </>
  );
}
