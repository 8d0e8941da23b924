import { ServerError } from "@colyseus/core";
import { summaryOf } from "#shared/content/describe-map.ts";
import type { MapSummary } from "#shared/protocol/shared-maps.ts";
import type { JobPool } from "../jobs/pool.ts";
import { RecentMap } from "../recent-map.ts";
import { Turns } from "../turns.ts";
import type { SharedMap } from "../variants.ts";

/** What a chat app shows for the link to a map. */

/** Pictures that are kept in memory, at about 100 kB each, and those that may wait to be drawn. */
const CACHED_PICTURES = 128;
const MAX_WAITING = 32;

/** As plain text. */
export function previewOf({ name, author, sketch, waves }: MapSummary): { title: string; description: string } {
  return {
    title: `${name}, a Holdline map${author && ` by ${author}`}`,
    description: `${summaryOf(sketch, waves)}. ${sketch.description || "Play it with friends from this link."}`,
  };
}

/** Draws one at a time, on a thread of the pool, and once for all who ask together. A map never changes. */
export class MapPictures {
  readonly #jobs: JobPool;
  readonly #turns = new Turns();
  readonly #pictures = new RecentMap<string, Promise<Buffer>>(CACHED_PICTURES);

  constructor(jobs: JobPool) {
    this.#jobs = jobs;
  }

  of(map: SharedMap): Promise<Buffer> {
    const picture = this.#pictures.get(map.id) ?? this.#draw(map);
    this.#pictures.set(map.id, picture);
    return picture;
  }

  #draw({ id, row }: SharedMap): Promise<Buffer> {
    if (this.#turns.size >= MAX_WAITING) throw new ServerError(503, "The server is busy. Try again in a moment.");
    const picture = this.#turns.take(async () => Buffer.from(await this.#jobs.run("drawMap", row)));
    picture.catch(() => this.#pictures.delete(id));
    return picture;
  }
}
