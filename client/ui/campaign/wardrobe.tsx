import "./wardrobe.css";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import type { HeroLook } from "#shared/content/looks.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { campaignOf, outfit } from "../../progress.ts";
import { LOOK_IDS, LOOKS, readOutfit, type Slot, SLOTS, toggled } from "../../progress/looks.ts";
import { Crest, Icon } from "../parts/art.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { dressedHero, ownHero } from "./dressed-hero.ts";

const SLOT_NAMES: Record<Slot, string> = { back: "On the back", trail: "Trail", pet: "Companion" };

export function Wardrobe({ pack, onClose }: { pack: Pack; onClose(): void }): JSX.Element {
  const { stars } = campaignOf(pack);
  const hero = ownHero(pack)?.look ?? "knight";
  const worn = readOutfit(outfit.value);
  return (
    <Dialog title="Wardrobe" kind="wide" onClose={onClose}>
      <div class="wardrobe">
        <figure>
          <Dressed hero={hero} looks={outfit.value} />
          <figcaption>
            <b>
              <Icon name="star" /> You have {stars}
            </b>
            <span class="blurb">
              Stars open looks. Any hero of yours wears them, your team sees them, and they change nothing in play.
            </span>
          </figcaption>
        </figure>
        {SLOTS.map((slot) => (
          <section key={slot} aria-label={SLOT_NAMES[slot]}>
            <h3>{SLOT_NAMES[slot]}</h3>
            {LOOK_IDS.filter((id) => LOOKS[id].slot === slot).map((id) => {
              const [{ name, stars: needed }, isWorn] = [LOOKS[id], worn[slot] === id];
              const isShut = stars < needed && !isWorn;
              return (
                <button
                  key={id}
                  aria-pressed={isWorn}
                  disabled={isShut}
                  onClick={() => (outfit.value = toggled(outfit.value, id))}
                >
                  <Dressed hero={hero} looks={id} />
                  {name}
                  {isShut && (
                    <small>
                      {needed} <Icon name="star" label="stars" />
                    </small>
                  )}
                </button>
              );
            })}
          </section>
        ))}
      </div>
    </Dialog>
  );
}

function Dressed({ hero, looks }: { hero: HeroLook; looks: string }): JSX.Element {
  return <Crest drawing={useMemo(() => dressedHero(hero, looks), [hero, looks])} />;
}
