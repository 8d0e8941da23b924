import { nextRandom } from "#shared/math/random.ts";
import { Mirror } from "#shared/protocol/mirror/mirror.ts";
import type { Match } from "#shared/sim/match.ts";
import { MatchView } from "../../client/view/match-view.ts";
import { run } from "../support/sim.ts";

export const FRAME = 1 / 60;
/** Seconds each way. */
export const LATENCY = 0.2;

/** The player in seat 0 has the key "p0" and the name "Player 0", and so on. */
export function mirrored(match: Match, fields = {}) {
  const mirror = new Mirror();
  const players = match.world.seats.map((_, seat) => ({
    id: `p${seat}`,
    seat,
    profile: { name: `Player ${seat}`, colour: seat },
  }));
  const flush = () => (mirror.write({ fields, players, match }), mirror.takeEvents());
  flush();
  return { state: mirror.state, flush };
}

/** Plays a match into seat 0's view through a link with delay and jitter, calling `frame` sixty times a second. */
export function watch(match: Match, { seconds, speed = 1, jitter = 0, turned = false, patch = (_now) => {}, frame }) {
  const { state, flush } = mirrored(match, { speed });
  const random = { random: 5 };
  let now = 0;
  const view = new MatchView(match.pack, match.layout, turned, () => now);
  view.team.self = view.team.eyes = "p0";
  const inFlight = [];
  for (let count = 0; now < seconds; now = ++count * FRAME) {
    if (count % 4 === 0) {
      patch(now);
      run(match, 2 * speed);
      const events = flush();
      inFlight.push({ at: now + LATENCY + nextRandom(random) * jitter, state: state.clone(), events });
    }
    while (inFlight[0]?.at <= now) {
      const arrived = inFlight.shift();
      view.patched(arrived.state);
      view.happened(arrived.events);
    }
    frame(view, view.advance(), now);
  }
  return view;
}
