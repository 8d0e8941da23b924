import { arena, FISTS, gun, on, post, RAY, route } from "./arena.ts";

const striking = (amount: number, rest = {}) => ({ do: "damage", amount, ...rest });
const armed = (weapon: object, rest = {}) => gun({ range: 110, cooldown: 20, weapon, ...rest });
const rows = ["..........~.", "############", "..~~.T......", "....R.......", "############", "............"];
const kinds = ["grunt", "shade", "crab", "slinger", "wraith", "moth", "boss"];

const { pack } = arena({
  modes: { normal: { name: "Normal", gold: 1500, lives: 1000, teamEdge: [0.9, 0.8, 0.7, 0.7, 0.7, 0.7, 0.7] } },
  pacing: { kind: "cleared", seconds: 3, bonus: 5, haste: 2, earning: 8 },
  growth: { linear: 0.2 },
  teamIncome: [1.4, 1.75, 2.05, 2.3, 2.55, 2.8, 3],
  ranks: { first: 2, top: 3 },
  towers: {
    gun: armed({ kind: "bullet", element: "fire" }, on("attack", striking(9, { critChance: 0.3 }), { count: 3 })),
    lance: armed({ kind: "bullet", pierce: 3, minRange: 20 }, on("damage", { do: "buff", buff: "bleeding" })),
    fan: armed({}, on("damage", { do: "push", distance: 12 }, { chance: 0.5 })),
    trapper: armed({ kind: "trap", targets: 2, splash: [{ radius: 20 }] }),
    barracks: armed(FISTS, {
      squad: { look: "militia", count: [2, 3], hp: [15, 30], returns: 3 },
      levels: Array(2).fill({ cost: 100, range: 110, cooldown: 20, damage: 4 }),
    }),
    lamp: post({ range: 80, ...on("aura", { do: "buff", buff: "seen", to: "creeps" }) }),
    mine: post({ priceRise: 0.5, ...on("periodic", { do: "gold", amount: 2 }, { every: 2 }) }),
  },
  creeps: {
    grunt: { hp: 60 },
    shade: { hp: 40, hidden: true },
    crab: { hp: 40, barrier: 1, immune: ["slow"] },
    slinger: { hp: 50, ...on("periodic", striking(25, { to: "allies", radius: 90, most: 1 }), { every: 1 }) },
    wraith: { hp: 40, speed: 70, immune: ["block", "push"] },
    moth: { hp: 30, size: "air" },
    boss: { hp: 150, size: "boss", bite: { damage: 30 }, becomes: { creep: "molten", below: 0.7 } },
    molten: { size: "boss", barrier: 0.1, ...on("create", { do: "stun", seconds: 1, to: "allies", radius: 90 }) },
  },
  buffs: {
    seen: { reveals: true },
    favour: { modifiers: [{ stat: "range", amount: 0.2 }] },
    bleeding: { seconds: 3, stacks: 4, periodic: { every: 0.5, effects: [striking(1)] } },
    oiled: { seconds: 6, ...on("struck", striking(20), { when: { element: ["fire"] }, combination: true }) },
  },
  heroes: {
    knight: {
      blocks: 2,
      speed: 120,
      powers: ["call", "oil"],
      ...on("create", { do: "buff", buff: "favour", to: "self" }),
    },
    witch: {
      weapon: { kind: "beam", look: "beam" },
      range: 90,
      cooldown: 6,
      damage: 2,
      speed: 120,
      powers: ["meteor", "mend"],
    },
    smith: {
      weapon: RAY,
      speed: 120,
      powers: ["oil", "meteor"],
      ...on("aura", { do: "buff", buff: "favour", to: "towers" }),
    },
  },
  powers: {
    call: { cooldown: 4, radius: 70, effects: [{ do: "pull", distance: 40 }] },
    oil: { cooldown: 4, radius: 70, lasts: 3, effects: [{ do: "buff", buff: "oiled" }] },
    meteor: { cooldown: 4, radius: 70, delay: 0.5, effects: [striking(15, { element: "fire" })] },
    mend: { cooldown: 4, radius: 70, lasts: 2, effects: [{ do: "heal", share: 0.2, to: "allies" }] },
  },
  boons: {
    pierce: { towers: ["gun"], team: true, weapon: { pierce: 1 } },
    draft: { towers: ["barracks"], team: true, blocks: 1 },
    reach: { towers: "all", modifiers: [{ stat: "range", amount: 0.1 }] },
    thorns: on("hurt", striking(3)),
    zeal: on("attack", { do: "hasten", seconds: 1 }, { count: 4 }),
    slick: { power: { id: "oil", radius: 0.5, lasts: 2 } },
  },
  waves: Array.from({ length: 12 }, (_, wave) =>
    [0, 1, 3].map((i) => ({ creep: kinds[(wave * 2 + i) % kinds.length], count: 2, upTo: 3, interval: 0.7 })),
  ),
  map: {
    rows,
    routes: [route(0, 1, 11, 1), route(0, 4, 11, 4)],
    fronts: [{ route: 2, seats: 3 }],
    notes: [{ wave: 1, reward: 20 }],
  },
});

const { field } = pack.maps;
const maze = { ...field, kind: "maze", rows: rows.map((row) => row.replaceAll("#", ".")) } as const;

/** A small pack that uses every part of teams, heroes, powers and boons within a minute of play, on a road and in a maze. */
export const medley = { ...pack, id: "medley", maps: { field, maze } };
