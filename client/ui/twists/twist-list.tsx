import type { JSX } from "preact";
import type { Pack } from "#shared/content/schema/pack.ts";
import { BoonPicture } from "../parts/art.tsx";

interface TwistListProps {
  pack: Pack;
  /** Without it, those in force in a variant. */
  ids?: readonly string[];
  /** Leaves out what each does. */
  brief?: boolean;
}

export function TwistList({ pack, ids = pack.variant?.twists ?? [], brief }: TwistListProps): JSX.Element | null {
  const twists = ids.flatMap((id) => pack.twists[id] ?? []);
  if (twists.length === 0) return null;
  return (
    <ul class={brief ? "twist-list brief" : "twist-list"} aria-label="Twists">
      {twists.map((twist) => (
        <li key={twist.name} title={brief ? twist.description : undefined}>
          <BoonPicture boon={twist} />
          <span>
            <b>{twist.name}</b> {!brief && <small>{twist.description}</small>}
          </span>
        </li>
      ))}
    </ul>
  );
}
