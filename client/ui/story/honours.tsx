import type { JSX } from "preact";
import type { Pack } from "#shared/content/schema/pack.ts";
import type { Honour } from "#shared/protocol/story.ts";
import { Emblem, HeroPicture, Icon } from "../parts/art.tsx";
import type { Character } from "./cast.ts";
import { cite, short } from "./wording.ts";

interface HonoursProps {
  pack: Pack;
  cast: Character[];
  /** Empty until the story is in. */
  honours: Honour[];
  /** Comes first. */
  chosen?: Character;
}

/** Each player with their honour and their figures. */
export function Honours({ pack, cast, honours, chosen }: HonoursProps): JSX.Element {
  const inOrder = cast.toSorted((a, b) => Number(b === chosen) - Number(a === chosen));
  return (
    <ul class="honours">
      {inOrder.map((player) => {
        const { key, seat, name, colour, hero, kills, damage, spent } = player;
        const honour = honours.find((each) => each.seat === seat);
        const citation = honour && cite(honour, pack);
        return (
          <li key={key} class={player === chosen && cast.length > 1 ? "own" : ""}>
            {pack.heroes[hero] && <HeroPicture hero={pack.heroes[hero]} colour={colour} />}
            <div class="deed">
              <p>
                <Emblem colour={colour} />
                <bdi>{name}</bdi>
                {citation && <b>{citation.title}</b>}
              </p>
              {citation && (
                <p>
                  {citation.text}
                  {honour.leads && <span class="unseen">, the most in the team</span>}
                </p>
              )}
              <p class="sums">
                <span>
                  <Icon name="skull" label="Kills" /> {short(kills)}
                </span>
                <span>
                  <Icon name="sword" label="Damage" /> {short(damage)}
                </span>
                <span>
                  <Icon name={pack.currency === "energy" ? "energy" : "coin"} label="Spent" /> {short(spent)}
                </span>
              </p>
            </div>
            {citation && (
              <span class={honour.leads ? "medal first" : "medal"} title={honour.leads ? "The most in the team" : ""}>
                <Icon name={citation.icon} />
              </span>
            )}
          </li>
        );
      })}
    </ul>
  );
}
