import { randomInt } from "node:crypto";
import { ServerError } from "@colyseus/core";
import { type Fault, formatFault } from "#shared/content/check/faults.ts";
import { rowOf } from "#shared/content/choices.ts";
import type { Pack } from "#shared/content/schema/pack.ts";
import { JoinError } from "#shared/protocol/closing.ts";
import { MAP_ID_ALPHABET, MAP_ID_LENGTH, MAP_ID_LETTERS } from "#shared/protocol/shared-maps.ts";
import type { Services } from "../services.ts";
import { addMap, mapsHeld, renewMap, type Upload } from "../store/map-changes.ts";
import { Turns } from "../turns.ts";
import { storeIsDown } from "./finding.ts";

/** Uploads that may wait for their check. */
const MAX_WAITING = 64;
const MEGABYTE = 1024 * 1024;

export class FaultyMapError extends ServerError {
  readonly faults: Fault[];

  constructor(faults: Fault[]) {
    const more = faults.length > 1 ? ` (and ${faults.length - 1} more)` : "";
    const { line, ...first } = faults[0]!;
    super(400, `This map cannot be shared: ${line ? `line ${line}: ` : ""}${formatFault(first)}${more}.`);
    this.faults = faults;
  }
}

/** Takes maps in one at a time, so that they hold one thread of the pool at most, and none slips past a limit. */
export class Publisher {
  readonly #services: Services;
  readonly #turns = new Turns();
  readonly #packTexts = new WeakMap<Pack, string>();

  constructor(services: Services) {
    this.#services = services;
  }

  /** Returns the map's id. To send the same again gives the same id. */
  async publish(pack: Pack, upload: Upload): Promise<string> {
    // Asked before the wait too, so that what is past a limit is refused at once.
    const known = await this.#admit(upload);
    if (known) return known;
    if (this.#turns.size >= MAX_WAITING) throw new ServerError(503, "The server is busy. Try again in a moment.");
    return this.#turns.take(async () => (await this.#admit(upload)) ?? this.#add(pack, upload));
  }

  /** Throws if there is no room for it. Returns an id if it is there already. */
  async #admit(upload: Upload): Promise<string | undefined> {
    const { store, limits } = this.#services;
    if (!store.writes.isUp) throw storeIsDown();
    const known = await renewMap(store.db, upload);
    if (known || upload.draft) return known;
    const held = await mapsHeld(store.db, upload);
    const tooMany = (limit: string): ServerError =>
      new ServerError(JoinError.tooMany, `The limit is ${limit}. Take one down to make room.`);
    if (held.ofToken >= limits.mapsOfToken) throw tooMany(`${limits.mapsOfToken} shared maps for one author`);
    if (held.ofAddress >= limits.mapsOfAddress) throw tooMany(`${limits.mapsOfAddress} shared maps from one address`);
    if (held.inAll < limits.maps && held.bytes < limits.mapMegabytes * MEGABYTE) return undefined;
    const limit = held.inAll >= limits.maps ? `${limits.maps} shared maps` : `${limits.mapMegabytes} MB of shared maps`;
    throw new ServerError(507, `This server has reached its limit of ${limit}. Tell its host.`);
  }

  async #add(pack: Pack, upload: Upload): Promise<string> {
    const { store, jobs, log } = this.#services;
    if (!this.#packTexts.has(pack)) this.#packTexts.set(pack, JSON.stringify({ ...pack, maps: {}, stages: {} }));
    const checked = await jobs.run("checkMap", { packText: this.#packTexts.get(pack)!, text: upload.text });
    if ("faults" in checked) throw new FaultyMapError(checked.faults);
    const id = newMapId(pack);
    await addMap(store.db, id, upload, checked.map);
    if (!upload.draft) log.info({ map: id }, "map published");
    return id;
  }
}

/** A link is all that keeps an unlisted map private, so its id cannot be guessed. */
function newMapId(pack: Pack): string {
  const oneOf = (marks: string): string => marks[randomInt(marks.length)]!;
  const id = Array.from({ length: MAP_ID_LENGTH }, (_, i) => oneOf(i === 0 ? MAP_ID_LETTERS : MAP_ID_ALPHABET)).join(
    "",
  );
  return rowOf(pack.maps, id) ? newMapId(pack) : id;
}
