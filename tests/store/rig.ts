import { layoutOf } from "#shared/content/map/layout.ts";
import { readRecord } from "#shared/record/read.ts";
import { TIMEOUTS } from "../../server/services.ts";
import type { StorePlace } from "../../server/store/open.ts";
import { until, useServer } from "../support/server.ts";
import { classic, PACKS, roadside } from "../support/sim.ts";

export const TOKEN = "ada-ada-ada-ada-ada";
const cells = roadside(layoutOf(classic.maps.random, 1));
export const gun = (i: number) => ({ tower: "gun", ...cells[i] });
export const json = async (url: string, init?) => (await fetch(url, init)).json();
export const flagsFor = (place: StorePlace) => Object.entries(place).flatMap(([flag, value]) => [`--${flag}`, value]);
export const recordOf = async (url, matchId) =>
  readRecord(await (await fetch(`${url}/api/matches/${matchId}/record`)).text());

/** What differs between the two databases. Each way of breaking one returns what mends it. */
export interface Backend {
  newPlace(): Promise<StorePlace>;
  /** What its fixtures' folders start with, and a store made from one of them. */
  fixtures: string;
  restore(folder: string): Promise<StorePlace>;
  breakDown(db): Promise<() => Promise<unknown>>;
  refuseEntriesOf(db, matchId: string): Promise<() => Promise<unknown>>;
}

/** A server on this backend whose packs a test can change. */
export function useRig(backend: Backend) {
  const packs = new Map(PACKS);
  const timeouts = { ...TIMEOUTS };
  const server = useServer({ packs, timeouts, trustProxy: true }, backend.newPlace);

  function advance(room, done: (world) => boolean) {
    const { game } = server.roomOf(room);
    while (game.running && !done(game.match!.world)) game.advance();
  }

  return {
    ...backend,
    packs,
    server,
    advance,
    db: () => server.services.store.db,
    scores: (query) => json(`${server.url}/api/scores?pack=classic&map=random&${query}`),
    /** Builds a gun, calls the first wave and plays on until `done`. */
    async play(options, done: (world) => boolean = () => false) {
      const host = await server.started({ token: TOKEN, ...options });
      await host.request("place", gun(0));
      await host.request("next-wave", { wave: 1 });
      advance(host, done);
      await until(() => host.state.tick >= server.matchOf(host).world.tick - 30);
      return host;
    },
    /** Cuts the wait of all empty rooms short until this one has closed. Any longer, and a new one might close before its host is in. */
    async abandoned(room) {
      timeouts.emptyRoom = 400;
      await until(() => !server.roomOf(room)).finally(() => Object.assign(timeouts, TIMEOUTS));
    },
    /** Closes a room as a stopping server does. */
    close: (room) => server.roomOf(room).disconnect(4001),
  };
}

export type Rig = ReturnType<typeof useRig>;
