import type { JSX } from "preact";
import { linkTo } from "../../net/address.ts";
import { fetchSharedMap } from "../../net/maps.ts";
import { useLoaded } from "../hooks.ts";

/** Who made a lobby's shared map, with a link to its page. */
export function MapCredit({ id }: { id: string }): JSX.Element | null {
  const map = useLoaded(id, () => fetchSharedMap(id)).value;
  if (!map) return null;
  if (map.draft) return <> · a draft</>;
  return (
    <>
      {" · "}
      <a href={linkTo({ page: "m", id })} target="_blank" style={{ color: "inherit" }}>
        {map.author ? (
          <>
            by <bdi>{map.author}</bdi>
          </>
        ) : (
          "its page"
        )}
      </a>
    </>
  );
}
