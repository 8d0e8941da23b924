import { z } from "zod";
import { between, changesTo, description, name, whole } from "./fields.ts";
import { teamEdge } from "./map.ts";

export const mode = z.strictObject({
  name,
  description,
  gold: whole(0, 100_000_000).describe("What each seat starts with."),
  lives: whole(1, 1_000_000_000).describe("What the team starts with."),
  hp: between(0.01, 1000).default(1).describe("What creeps' hit points are multiplied by."),
  endless: z.boolean().default(false).describe("Whether drawn waves follow the map's own, without end."),
  teamEdge: teamEdge
    .optional()
    .describe(
      "With `teamIncome`: what hit points are multiplied by with 2, 3 … 8 seats, beyond the team's extra gold.",
    ),
  firstTeamEdge: teamEdge
    .optional()
    .describe("The same in a map's first wave. From there it moves evenly to `teamEdge`, which holds from the last."),
});

export const modeChanges = changesTo(mode.omit({ name: true, description: true, endless: true }));

export type ModeRow = z.output<typeof mode>;
