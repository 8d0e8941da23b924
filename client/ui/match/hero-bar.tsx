import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { PowerSpec } from "#shared/content/tables.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { FULL_HEALTH } from "#shared/protocol/state.ts";
import { useSynced } from "../hooks.ts";
import { HeroPicture, Icon, PowerPicture } from "../parts/art.tsx";
import { HeroDetails, PowerDetails } from "../parts/hero-details.tsx";
import { Hotkey } from "../parts/hotkey.tsx";
import type { MatchProps } from "./props.ts";

/** Our hero, its powers and our boons. */
export function HeroBar(props: MatchProps): JSX.Element | null {
  const { link, pack, controls } = props;
  const hero = useSynced(link.feed, ({ fighters, tick }) => {
    if (!controls.hero.state) return undefined;
    const { kind, rank, fighter, offer, boons } = controls.hero.state;
    const { health = 0, backAt = 0 } = fighters.get(fighter) ?? {};
    const backIn = Math.max(0, Math.ceil((backAt - tick) / TICKS_PER_SECOND));
    return { kind, rank, health, backIn, hasOffer: offer.length > 0, boons: boons.length };
  });
  const [hovered, setHovered] = useState<"hero" | number>();
  if (!hero) return null;

  const { kit, powers } = controls.hero;
  const spec = kit.heroes.get(hero.kind)!;
  const hover = (what: typeof hovered) => (event: PointerEvent) => event.pointerType === "mouse" && setHovered(what);
  return (
    <div
      class="hero-bar"
      role="group"
      aria-label="Hero"
      onPointerLeave={hover(undefined)}
      onClick={() => setHovered(undefined)}
    >
      <button
        class={hero.backIn > 0 ? "card hero waits" : "card hero"}
        aria-label={`Move ${spec.name}${hero.backIn > 0 ? `, back in ${hero.backIn} s` : ""}`}
        aria-pressed={controls.isOn({ to: "move" })}
        onPointerEnter={hover("hero")}
        onClick={() => controls.toggle({ to: "move" })}
      >
        <Hotkey action="hero" />
        <HeroPicture hero={spec} colour={link.me![1].colour} />
        {hero.backIn > 0 && <b>{hero.backIn}</b>}
        <span class="health" style={{ "--share": hero.backIn > 0 ? 0 : hero.health / FULL_HEALTH }} />
      </button>
      {powers.map((power, slot) => (
        <PowerButton key={power.kind} {...props} power={power} slot={slot} onPointerEnter={hover(slot)} />
      ))}
      {Object.keys(pack.boons).length > 0 && (
        <button
          class={hero.hasOffer ? "card boons offered" : "card boons"}
          aria-label={hero.hasOffer ? "Pick a boon" : `Boons: ${hero.boons}`}
          onPointerEnter={hover(undefined)}
          onClick={() => (controls.open.value = "boons")}
        >
          <Hotkey action="boons" />
          <Icon name="boon" />
          <small>{hero.hasOffer ? "Pick!" : hero.boons}</small>
        </button>
      )}
      {hovered !== undefined && (
        <div class="panel tooltip details" role="tooltip">
          {hovered === "hero" ? (
            <HeroDetails pack={pack} spec={spec} rank={hero.rank} />
          ) : (
            <PowerDetails pack={pack} spec={powers[hovered]!} rank={hero.rank} />
          )}
        </div>
      )}
    </div>
  );
}

interface PowerButtonProps extends MatchProps {
  power: PowerSpec;
  slot: number;
  onPointerEnter(event: PointerEvent): void;
}

function PowerButton({ link, controls, power, slot, onPointerEnter }: PowerButtonProps): JSX.Element {
  const { seconds, isHeld } = useSynced(link.feed, ({ spawning, creeps }) => ({
    seconds: controls.hero.secondsLeft(power),
    isHeld: !spawning && creeps.size === 0,
  }));
  const errand = { to: "cast", power: power.kind } as const;
  return (
    <button
      class={seconds > 0 ? "card power waits" : "card power ready"}
      style={{ "--share": seconds / power.cooldown }}
      aria-label={`${power.name}, ${seconds > 0 ? `ready in ${seconds} s` : "ready"}`}
      aria-pressed={controls.isOn(errand)}
      onPointerEnter={onPointerEnter}
      onClick={() => controls.toggle(errand)}
    >
      <Hotkey action={`power${slot + 1}`} />
      <PowerPicture power={power} />
      {seconds > 0 && <b>{seconds}</b>}
      <small>{seconds === 0 ? "Ready" : isHeld && <Icon name="pause" />}</small>
    </button>
  );
}
