import { expect, test } from "vitest";
import { restoreMatch } from "#shared/sim/create.ts";
import { EVENT_FIELDS } from "#shared/sim/events.ts";
import { step } from "#shared/sim/step.ts";
import { medley } from "../support/medley.ts";
import { BUSY_MOVES, play } from "../support/random-play.ts";
import { newMatch, recordEvents } from "../support/sim.ts";

test.each(["field", "maze"])(
  "on the medley's %s, a world copied at any tick plays the next alike, and counts the same work",
  (map) => {
    const match = newMatch(medley, { map, seats: 3 });
    const events = recordEvents(match);
    play(match, BUSY_MOVES, () => {
      const copy = restoreMatch(match, JSON.parse(JSON.stringify(match.world)));
      for (const each of [match, copy]) step(each);
      const [played, copied] = [match, copy].map(({ world, budget }) => JSON.stringify([world, budget.used]));
      expect(copied).toBe(played);
    });
    const seen = new Set<string>(events.map(({ type }) => type));
    expect(Object.keys(EVENT_FIELDS).filter((type) => !seen.has(type))).toEqual([
      "bounce",
      "slain",
      "destroyed",
      "overdue",
    ]);
  },
);
