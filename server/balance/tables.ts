import { describeLimit } from "#shared/sim/budget.ts";
import type { Table } from "../cli/table.ts";
import { groupBy, type Row, type Share } from "./summary.ts";

const percent = (share: number): string => `${Math.round(share * 100)}%`;

export function botName({ bot, family, maxLevel }: Row): string {
  return [bot, family && `(${family})`, maxLevel && `(to level ${maxLevel})`].filter(Boolean).join(" ");
}

export function rowTable(rows: Row[]): Table {
  return [
    ["Map", "Mode", "Bot", "Seats", "Won", "Wave", "Lives", "First leak", "Minutes"],
    ...rows.map((row) => [
      row.map,
      row.mode,
      botName(row),
      String(row.seats),
      percent(row.won / row.matches),
      row.wave.toFixed(1),
      row.lives.toFixed(1),
      row.firstLeak?.toFixed(1) ?? "none",
      row.minutes.toFixed(1),
    ]),
  ];
}

/** The rows whose matches were cut short, and why. With none, there is no table. */
export function limitTables(rows: Row[]): Table[] {
  const lines = rows.flatMap((row) =>
    (row.limits ?? []).map((limit) => [row.map, row.mode, botName(row), String(row.seats), describeLimit(limit)]),
  );
  return lines.length > 0 ? [[["Map", "Mode", "Bot", "Seats", "Cut short"], ...lines]] : [];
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
