import type { ToJSON } from "@colyseus/schema";
import { useEffect, useState } from "preact/hooks";
import type { TowerState } from "#shared/protocol/state.ts";
import type { Controls } from "../../input/controls.ts";
import { towerInMind } from "../../input/tower-orders.ts";
import { useSynced } from "../hooks.ts";

/** The tower that a sheet was opened for, with its key. The sheet closes if it goes. */
export function useSheetTower(controls: Controls, close: () => void): [string, ToJSON<TowerState> | undefined] {
  const [id] = useState(() => towerInMind(controls)?.[0] ?? "");
  const tower = useSynced(controls.link.feed, (state) => state.towers.get(id)?.toJSON());
  useEffect(() => void (tower || close()), [!tower]);
  return [id, tower];
}
