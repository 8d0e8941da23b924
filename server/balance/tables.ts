import { describeLimit } from "#shared/sim/budget.ts";
import type { Table } from "../cli/table.ts";
import type { HeroSummary } from "./hero-summary.ts";
import { groupBy, type Row, type Share } from "./summary.ts";

const percent = (share: number): string => `${Math.round(share * 100)}%`;

/** Such as "expert + 3 novice". */
function roll(names: (string | null)[]): string {
  return groupBy(names, String)
    .map((same) => (same.length > 1 ? `${same.length} ${same[0]}` : same[0]))
    .join(" + ");
}

export function botName({ bot, team, heroes, family, maxLevel }: Row): string {
  return [
    team ? roll(team) : bot,
    heroes && `as ${roll(heroes)}`,
    family && `(${family})`,
    maxLevel && `(to level ${maxLevel})`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Such as "meadow", or "muster, challenge + swarm". */
export function groundName({ map, stage, challenge, twists = [] }: Row): string {
  return [(stage ?? map) + (challenge ? ", challenge" : ""), ...twists].join(" + ");
}

function groundHeading(rows: Row[]): string {
  return rows.some(({ stage }) => stage) ? "Stage" : "Map";
}

export function rowTable(rows: Row[]): Table {
  const margin = rows.some((row) => row.margin) ? ["Margin"] : [];
  return [
    [groundHeading(rows), "Mode", "Bot", "Seats", "Won", "Wave", "Lives", "First leak", "Minutes", ...margin],
    ...rows.map((row) => [
      groundName(row),
      row.mode,
      botName(row),
      String(row.seats),
      percent(row.won / row.matches),
      row.wave.toFixed(1),
      row.lives.toFixed(1),
      row.firstLeak?.toFixed(1) ?? "none",
      row.minutes.toFixed(1),
      ...(row.margin ? [row.margin.toFixed(2)] : []),
    ]),
  ];
}

/** How the matches went, and what stood at their end. */
export function courseTable(rows: Row[]): Table {
  return [
    [
      "Bot",
      "Seats",
      groundHeading(rows),
      "Mode",
      "Pressure by thirds",
      "Heroes",
      "Powers",
      "Towers",
      "Earners",
      "Cells used",
    ],
    ...rows.map((row) => [
      botName(row),
      String(row.seats),
      groundName(row),
      row.mode,
      row.thirds.map(percent).join(" "),
      percent(row.fromHeroes),
      percent(row.fromPowers),
      row.towers.toFixed(1),
      row.earners.toFixed(1),
      percent(row.towers / (row.cells || 1)),
    ]),
  ];
}

/** Only those that the pack has rows for. */
export function heroTables({ heroes, boons, combinations }: HeroSummary): Table[] {
  const share = (part: number, whole: number): string => (whole > 0 ? percent(part / whole) : "-");
  return [
    [
      ["Hero", "Matches", "Won", "Damage"],
      ...heroes.map(({ hero, matches, won, damage }) => [hero, String(matches), share(won, matches), percent(damage)]),
    ],
    [
      ["Boon", "Offered", "Taken", "Won"],
      ...boons.map(({ boon, offered, taken, won }) => [
        boon,
        String(offered),
        share(taken, offered),
        share(won, taken),
      ]),
    ],
    [
      ["Combination", "A match"],
      ...combinations.map(({ combination, perMatch }) => [combination, perMatch.toFixed(1)]),
    ],
  ].filter((table) => table.length > 1);
}

/** The rows whose matches were cut short, and why. With none, there is no table. */
export function limitTables(rows: Row[]): Table[] {
  const lines = rows.flatMap((row) =>
    (row.limits ?? []).map((limit) => [
      groundName(row),
      row.mode,
      botName(row),
      String(row.seats),
      describeLimit(limit),
    ]),
  );
  return lines.length > 0 ? [[[groundHeading(rows), "Mode", "Bot", "Seats", "Cut short"], ...lines]] : [];
}

export function totalTable(rows: Row[]): Table {
  const total = (group: Row[], key: "won" | "matches"): number => group.reduce((sum, row) => sum + row[key], 0);
  return [
    ["Bot", "Mode", "Matches", "Won"],
    ...groupBy(rows, (row) => `${botName(row)} ${row.mode}`).map((group) => [
      botName(group[0]!),
      group[0]!.mode,
      String(total(group, "matches")),
      percent(total(group, "won") / total(group, "matches")),
    ]),
  ];
}

export function shareTable(shares: Share[]): Table {
  return [
    ["Family", "Gold", "Damage", "Branches (maps bought on)"],
    ...shares.map(({ family, gold, damage, branches }) => [
      family,
      percent(gold),
      percent(damage),
      Object.entries(branches)
        .map(([branch, maps]) => `${branch} (${maps.length})`)
        .join(", "),
    ]),
  ];
}
