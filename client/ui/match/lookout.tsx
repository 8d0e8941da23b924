import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { seatColour } from "../../art/icons.ts";
import type { Marker } from "../../board/markers.ts";
import type { Viewfinder } from "../../board/viewfinder.ts";
import { CreepPicture, Emblem, HeroPicture, Icon } from "../parts/art.tsx";
import { IconButton } from "../parts/icon-button.tsx";

/** For a closer look at the board: markers that lead to what is out of view, and the way out to the whole map. */
export function Lookout({ viewfinder }: { viewfinder: Viewfinder }): JSX.Element {
  const rim = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const element = rim.current!;
    viewfinder.rim = () => element.getBoundingClientRect();
  }, [viewfinder]);
  const look = viewfinder.otherLook.value;
  return (
    <>
      <div ref={rim} class="lookout">
        {viewfinder.markers.value.map((marker) => (
          <MarkerButton
            key={marker.key}
            marker={marker}
            onClick={() => viewfinder.move((camera) => camera.goTo(marker.at))}
          />
        ))}
      </div>
      {look && (
        <IconButton
          class="look"
          icon={look}
          label={look === "whole" ? "Show the whole map" : "Look closer"}
          onClick={() => viewfinder.move((camera) => camera.toggleWhole())}
        />
      )}
    </>
  );
}

function MarkerButton({ marker, onClick }: { marker: Marker; onClick(): void }): JSX.Element {
  const { kind, place, angle } = marker;
  const [name, face] = faceOf(marker);
  const ring = kind === "ping" ? seatColour(marker.colour) : undefined;
  return (
    <button
      class="bare marker"
      data-kind={kind}
      style={{ left: `${place.x}px`, top: `${place.y}px`, "--angle": `${angle}rad`, "--ring": ring }}
      aria-label={`Go to ${name}`}
      onClick={onClick}
    >
      <span>{face}</span>
      {kind === "creeps" && marker.count > 1 && <b>{marker.count}</b>}
    </button>
  );
}

function faceOf(marker: Marker): [string, JSX.Element] {
  switch (marker.kind) {
    case "creeps":
      return [marker.count > 1 ? `${marker.count} creeps` : "1 creep", <CreepPicture spec={marker.spec} />];
    case "hero":
      return ["your hero", <HeroPicture hero={marker.spec} colour={marker.colour} />];
    case "ping":
      return ["the ping", <Emblem colour={marker.colour} />];
    case "leak":
      return ["the leak", <Icon name="heart" />];
  }
}
