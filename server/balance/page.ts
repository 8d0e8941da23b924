import type { Pack } from "#shared/content/schema/pack.ts";
import type { Table } from "../cli/table.ts";
import { escapeHtml } from "../escape.ts";
import { groupBy, type Row } from "./summary.ts";
import { botName, groundName } from "./tables.ts";

const COLOURS = ["#0072b2", "#e69f00", "#009e73", "#d55e00", "#cc79a7", "#56b4e9", "#000000", "#999999"];
const DASHES = ["", "6 3", "2 3", "8 3 2 3"];
const PLOT = { left: 36, top: 10, width: 310, height: 140 };

const STYLE = `body{font:15px system-ui;margin:2rem;color:#222}
figure{display:inline-block;margin:0 1rem 1rem 0;width:360px;vertical-align:top}
svg text{font-size:11px;fill:#555}table{border-collapse:collapse;margin:1.5rem 0}
td,th{padding:2px 12px;text-align:left}
tr:nth-child(even){background:#f3f3f3}small{white-space:nowrap;margin-right:.7em}`;

/** A page that stands alone: a plot of pressure by wave for each map or stage and mode, and the tables. */
export function balancePage(pack: Pack, rows: Row[], tables: Table[]): string {
  const title = `Balance of ${escapeHtml(pack.name)}`;
  return `<!doctype html><html lang="en"><meta charset="utf-8"><title>${title}</title><style>${STYLE}</style>
<h1>${title}</h1>
<p>Pressure is the share of the defence that a wave's furthest creep got past,
averaged over the seeds. At 100% it leaked.</p>
${groupBy(rows, (row) => `${groundName(row)} ${row.mode}`)
  .map(plot)
  .join("\n")}
${tables.map(table).join("\n")}</html>\n`;
}

function plot(rows: Row[]): string {
  const { left, top, width, height } = PLOT;
  const waves = Math.max(2, ...rows.map(({ pressure }) => pressure.length));
  const x = (wave: number): string => (left + ((wave - 1) / (waves - 1)) * width).toFixed(1);
  const y = (share: number): string => (top + (1 - share) * height).toFixed(1);
  const grid = [0, 0.5, 1].map(
    (share) =>
      `<path d="M${left} ${y(share)}h${width}" stroke="#ddd"/>
<text x="2" y="${y(share - 0.03)}">${share * 100}%</text>`,
  );
  const marks = [1, Math.round(waves / 2), waves].map(
    (wave) => `<text x="${x(wave)}" y="166" text-anchor="middle">${wave}</text>`,
  );
  const colour = (i: number): string => COLOURS[i % COLOURS.length]!;
  const lines = rows.map(({ pressure }, i) => {
    const points = pressure.map((share, wave) => `${x(wave + 1)},${y(share)}`).join(" ");
    return `<polyline points="${points}" fill="none" stroke="${colour(i)}" stroke-width="2"
stroke-dasharray="${DASHES[i % DASHES.length]}"/>`;
  });
  const legend = rows.map(
    (row, i) => `<small><b style="color:${colour(i)}">■</b> ${escapeHtml(botName(row))} × ${row.seats}</small>`,
  );
  return `<figure><b>${escapeHtml(`${groundName(rows[0]!)}, ${rows[0]!.mode}`)}</b>
<svg viewBox="0 0 360 172" role="img" aria-label="Pressure by wave">${[...grid, ...marks, ...lines].join("")}</svg>
<figcaption>${legend.join(" ")}</figcaption></figure>`;
}

function table(rows: Table): string {
  const row = (cells: string[], tag: string): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escapeHtml(cell)}</${tag}>`).join("")}</tr>`;
  return `<table>${rows.map((cells, i) => row(cells, i === 0 ? "th" : "td")).join("")}</table>`;
}
