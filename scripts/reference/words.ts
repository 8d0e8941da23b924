import {
  BOON_LOOKS,
  BUFF_LOOKS,
  CREEP_LOOKS,
  HERO_LOOKS,
  POWER_LOOKS,
  SHOT_LOOKS,
  SOLDIER_LOOKS,
  TOWER_LOOKS,
} from "#shared/content/looks.ts";
import { LEGEND, type Terrain } from "#shared/content/map/layout.ts";
import {
  type MapKind,
  HERO_RANKS_A_GROWTH,
  TOP_HERO_RANK,
  type Stat,
  type Targeting,
  type Trigger,
  type WeaponKind,
} from "#shared/content/words.ts";
import { code, markdownTable } from "./markdown.ts";

export const INTRODUCTION = `# Pack reference

<!-- Generated from shared/content/schema by \`npm run reference\`. Do not edit. -->

Every field of every file in a pack. [Making a pack](packs.md) shows them in use.

An id is up to 32 small letters, digits and dashes, and starts with a letter. A table is written \`id: value\`, an entry
a line. A cell is 30 units wide, and a second is 30 ticks. In a pack, numbers are written without commas.

## Levels and ranks

| Form | Example | Meaning |
| --- | --- | --- |
| One value | \`0.1\` | The same at every level. |
| By level | \`[0.1, 0.2, 0.3]\` | One for each level. A branch is the level after the last. The last value holds for the levels past it. |
| Amount | \`{ base: 0.1, perRank: 0.01 }\` | \`base + perRank × rank\`. Each may be a list by level. An amount also takes the two forms above. |

A tower gains ranks from kills, up to the \`top\` of the pack's [ranks](#ranks). A hero and its powers are at level 1, and
gain ${HERO_RANKS_A_GROWTH} ranks each time that \`growth\` adds wave 1's hit points again, up to rank ${TOP_HERO_RANK}. A buff takes the level and rank of
the tower or hero that cast it. A creep counts as level 1 and rank 0.`;

const TEAMS = `## Teams

These hold in every pack.

- A seat counts from its first command until it leaves or rests. One seat plays the tables as written.
- Every seat that counts is paid each bounty, bonus and \`income\`. With \`teamIncome\`, they share that many times the amount.
- Hit points follow the seats that count: by \`teamHp\` or, with \`teamIncome\`, by the team's gold times \`teamEdge\`.
- A latecomer gets catch-up gold. A team with more gold than playing straight would give it meets creeps as much stronger.
- Each lair that a larger team opens sends as many creeps as one of a lone player's. They share the wave's hit points and bounties.
- Earners and \`income\` stop paying once a wave has run for the \`earning\` of the pack's [pacing](#pacing).
- Five minutes after a wave's last creep was due, nothing stuns, pushes or blocks its creeps any more.`;

/** Typed by the vocabulary, so that a new word cannot go unexplained. */
const TRIGGERS: Record<Trigger, string> = {
  create: "A tower is built, a hero takes the field, or a creep spawns or enters a phase. There is no target.",
  attack: "A tower, its soldier or a hero attacks, once for each target; a trap is sprung; or a creep bites.",
  damage: "A tower's or hero's weapon damages a creep, which is the target. Damage from effects does not count.",
  kill: "A tower or hero kills a creep, which is the target.",
  rank: "A tower or hero gains a rank. There is no target.",
  hurt: "A creep survives a weapon's hit, with no target; or a unit or hero survives a bite, with the biter as target.",
  death:
    "A creep is killed, a tower is destroyed or a hero falls. A leak or a sale does not count. There is no target.",
  enter: "A creep comes into a tower's or hero's range, and is the target.",
  periodic: "Each time that `every` seconds have passed, from wave 1 on. There is no target.",
  aura: "All the time. Its effects must be buffs, which hold on all in range but the bearer.",
  struck:
    "Any damage from a tower, hero or power lands on a creep, which bears the ability. Damage from a `struck` ability does not count.",
};

const STATS: Record<Stat, string> = {
  damage: "A tower's or hero's weapon damage. With `against`, only on those sizes or categories.",
  attackSpeed: "A tower's or hero's rate of attack, which never falls below a tenth.",
  range: "A tower's or hero's range. For a barracks, how far away its rally point can be.",
  critChance: "Added to a tower's or hero's chance of a critical hit.",
  critMultiplier: "Added to what a tower's or hero's critical hit multiplies by.",
  moveSpeed: "A creep's speed. Several buffs multiply, and leave at least 15% of it.",
  armour: "The share of damage that a hero or soldier avoids, or a creep of all but spells. Below 0, it takes more.",
  spellDamageTaken: "The spell damage that a creep takes.",
  bounty: "The gold for a kill: on a tower or hero, for its kills; on a creep, for its death.",
};

const WEAPONS: Record<WeaponKind, string> = {
  bullet: "Flies to where its target will be. With `pierce`, it flies straight on.",
  missile: "Steers after its target.",
  shell: "Bursts where it was aimed. It needs `splash`, and cannot bounce.",
  laser: "Hits at once. With `pierce`, all along a line.",
  beam: "Stays on one creep, and hits it every `cooldown` ticks. It cannot bounce.",
  melee: "Hand to hand, for a hero or a barracks' soldiers, who stop a ground creep and trade blows with it.",
  trap: "Lies on the creeps' way in the tower's range, until a ground creep steps on it.",
};

const TARGETINGS: Record<Targeting, string> = {
  first: "The creep closest to its exit.",
  last: "The creep furthest from its exit.",
  nearest: "The creep closest to the tower or hero, for as long as it stays in range.",
  strongest: "The creep with the most hit points left.",
  weakest: "The creep with the fewest hit points left.",
};

const MAP_KINDS: Record<MapKind, string> = {
  road: "Creeps follow `#` through each route's waypoints. Towers go on `.`.",
  random: "A road is drawn from the seed. At least 8 × 5 cells, with no `#`, routes or starting towers.",
  pads: "Creeps follow `#`. Towers go only on `o`.",
  maze: "Creeps take the shortest way over `.`, where towers go too. A route is an entry and an exit. No `#`.",
  lanes: "Each route is one straight row of `=`, where units go too. Every level of every tower needs `hp`.",
};

const TERRAIN: Record<Terrain, string> = {
  open: "Open ground",
  road: "Road",
  lane: "Lane",
  pad: "Pad, for one tower",
  water: "Water, where nothing walks or is built",
  tree: "Tree, where nothing walks or is built",
  rock: "Rock, where nothing walks or is built",
  high: "High ground, where no creep walks and a tower reaches further. Not on `lanes`.",
  bridge: "Bridge, which creeps cross slowly and no one builds on. On `road`, `pads` and `maze`.",
  ford: "Ford, which is road until a wave in `floods`, when creeps wade it. Likewise.",
};

export function wordSections(): string[] {
  const section = (title: string, head: string[], meanings: Record<string, string>): string => {
    const rows = Object.entries(meanings).map(([word, meaning]) => [code(word), meaning]);
    return `## ${title}\n\n${markdownTable(head, rows)}`;
  };
  const marks = Object.entries(LEGEND).map(([mark, terrain]) => [mark, TERRAIN[terrain]]);
  const looks = Object.entries({
    Tower: TOWER_LOOKS,
    "Weapon, and a creep's `shot`": SHOT_LOOKS,
    Soldier: SOLDIER_LOOKS,
    Creep: CREEP_LOOKS,
    Buff: BUFF_LOOKS,
    Hero: HERO_LOOKS,
    Power: POWER_LOOKS,
    Boon: BOON_LOOKS,
  });
  const lookRows = looks.map(([what, names]) => [what, names.map(code).join(", ")]);
  return [
    TEAMS,
    section("Triggers", ["`on`", "When"], TRIGGERS),
    section("Stats", ["`stat`", "What it changes"], STATS),
    section("Kinds of weapon", ["`kind`", "The shot"], WEAPONS),
    section("Targeting", ["`targeting`", "Prefers"], TARGETINGS),
    section("Kinds of map", ["`kind`", "Rules"], MAP_KINDS),
    section("Map characters", ["Character", "Ground"], Object.fromEntries(marks)),
    "## Looks",
    "A look picks one of the game's drawings, and has no effect on the rules. Any number of entries may share one.",
    markdownTable(["For", "Names"], lookRows),
  ];
}
