import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { favouredFamilies } from "#shared/content/describe-heroes.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { type HeroSpec, tablesOf } from "#shared/content/tables.ts";
import { send } from "../../input/send.ts";
import type { RoomLink } from "../../net/room-link.ts";
import { useSynced } from "../hooks.ts";
import { Emblem, HeroPicture, PowerPicture } from "../parts/art.tsx";
import { Lineup } from "../parts/details.tsx";
import { lastPicks, mayPick } from "./remembered-hero.ts";
import { type Mate, TeamCombinations } from "./team-combinations.tsx";

/** The heroes, who has picked whom, and what the one in question does for this team. */
export function HeroPicker({ link, pack }: { link: RoomLink; pack: Pack }): JSX.Element {
  const { team, isOpen } = useSynced(link.feed, ({ heroes, players }) => ({
    team: Array.from(heroes, ([key, { kind }]): Mate => {
      const { name = "", colour = 0 } = players.get(key) ?? {};
      return { name, colour, kind, isMe: key === link.me?.[0] };
    }),
    isOpen: mayPick(link),
  }));
  const [weighed, setWeighed] = useState<HeroSpec>();
  const { heroes } = tablesOf(pack);
  const mine = heroes.get(team.find(({ isMe }) => isMe)?.kind ?? "");
  const shown = heroes.get(weighed?.kind ?? "") ?? mine ?? [...heroes.values()][0]!;

  function pick(hero: HeroSpec): void {
    setWeighed(hero);
    if (!isOpen) return;
    lastPicks.value = { ...lastPicks.value, [pack.id]: hero.kind };
    void send(link, "pick", { hero: hero.kind });
  }

  return (
    <div class="hero-picker">
      <div
        class="hero-list"
        role="group"
        aria-label="Pick a hero"
        onPointerLeave={() => isOpen && setWeighed(undefined)}
      >
        {Array.from(heroes.values(), (hero) => (
          <button
            key={hero.kind}
            class="card"
            aria-pressed={hero === mine}
            onPointerEnter={() => setWeighed(hero)}
            onClick={() => pick(hero)}
          >
            <HeroPicture hero={hero} />
            <span>
              {hero.name} <small>{hero.job}</small>
            </span>
            <span class="pickers">
              {team
                .filter(({ kind }) => kind === hero.kind)
                .map(({ name, colour }) => (
                  <Emblem key={colour} colour={colour} label={`Picked by ${name}`} />
                ))}
            </span>
          </button>
        ))}
      </div>
      <div class="details" role="group" aria-label={shown.name} tabIndex={0}>
        <p>
          <b>
            {shown.name}. <span class="job">{shown.job}.</span>
          </b>{" "}
          {shown.description}
        </p>
        {shown.powers.map((id) => (
          <p key={id} class="entry">
            <PowerPicture power={pack.powers[id]!} />
            <span>
              <b>{pack.powers[id]!.name}</b> {pack.powers[id]!.description}
            </span>
          </p>
        ))}
        <Lineup pack={pack} title="Strengthens" towers={favouredFamilies(shown)} />
        <TeamCombinations pack={pack} hero={shown} mates={team.filter(({ isMe }) => !isMe)} />
      </div>
    </div>
  );
}
