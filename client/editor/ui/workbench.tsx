import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Path } from "#shared/content/check/faults.ts";
import type { MapRow } from "#shared/content/schema/map.ts";
import { BoardView } from "../board/drawing-board.ts";
import type { Problem } from "../checks/problem.ts";
import type { Editing } from "../editing.ts";
import { Hand } from "../hand.ts";
import { withWavesOf } from "../sketch/sketch.ts";
import { TestPanel } from "../testing/test-panel.tsx";
import { type Tester, useTester } from "../testing/tester.ts";
import { WavesPanel } from "../waves/waves-panel.tsx";
import { ChecksPanel } from "./checks-panel.tsx";
import { MapPanel } from "./map-panel.tsx";
import { RoutesPanel } from "./routes-panel.tsx";
import { Stage } from "./stage.tsx";
import { Toolbox } from "./toolbox.tsx";
import { StorageWarning, TopBar } from "./top-bar.tsx";

/** A wide window always has the tools in view, and gives the board all the room for `Draw`. */
const TABS = ["Draw", "Map", "Routes", "Waves", "Test", "Checks"] as const;
type Tab = (typeof TABS)[number];

/** Where each field of a map is changed. The rest are drawn. */
const TAB_OF: Record<string, Tab> = {
  name: "Map",
  description: "Map",
  fronts: "Routes",
  gates: "Routes",
  floods: "Routes",
  waves: "Waves",
  notes: "Waves",
  growth: "Waves",
};

export function Workbench({ editing }: { editing: Editing }): JSX.Element {
  const [hand, view] = useMemo(() => [new Hand(editing), new BoardView()] as const, []);
  const tab = useSignal<Tab>("Draw");
  const revealed = useSignal<Path | undefined>(undefined);
  const [{ map, waveSeed }, problems] = [editing.sketch.value, editing.problems.value];
  const onChange = (changed: MapRow): void => editing.apply((now) => withWavesOf(now, changed));
  // A tester with nothing to show is given the map without generated waves, which would slow every stroke.
  const tester = useRef<Tester>(null);
  const isTesting = tab.value === "Test" || !!(tester.current?.running.peek() ?? tester.current?.finding.peek());
  const tested = isTesting ? editing.map.value : map;
  tester.current = useTester(editing.pack, tested, onChange, (marks) => (view.testMarks.value = marks));
  // What was pointed at is somewhere else, or gone, once the drawing has changed.
  useEffect(() => {
    view.spotlight.value = undefined;
  }, [map.rows, map.routes]);

  function open(name: Tab): void {
    tab.value = name;
    // A route stays lit only beside its list. A problem's cells stay, for the tools to mend them.
    if (typeof view.spotlight.peek() === "number") view.spotlight.value = undefined;
  }

  function show({ path, cells }: Problem): void {
    tab.value = TAB_OF[path[0]!] ?? (cells ? tab.value : "Draw");
    revealed.value = [...path];
    view.spotlight.value = cells;
    if (cells?.[0]) view.board!.reveal(cells.at(-1)!);
  }

  function panel(): JSX.Element | undefined {
    const faults = problems.filter(({ isFault }) => isFault).map(({ path, text }) => ({ path, cause: text }));
    switch (tab.value) {
      case "Map":
        return <MapPanel editing={editing} view={view} />;
      case "Routes":
        return <RoutesPanel editing={editing} view={view} />;
      case "Waves":
        return (
          <>
            {waveSeed !== undefined && (
              <p class="editor-note">These waves follow your drawing, until you change them.</p>
            )}
            <WavesPanel
              pack={editing.pack}
              map={editing.map.value}
              faults={faults}
              onChange={onChange}
              reveal={revealed.value}
            />
          </>
        );
      case "Test":
        if (faults.length > 0) return <ChecksPanel editing={editing} show={show} />;
        return <TestPanel map={tested} tester={tester.current!} />;
      case "Checks":
        return <ChecksPanel editing={editing} show={show} />;
      case "Draw":
        return undefined;
    }
  }

  return (
    <main class="editor" data-tab={tab.value}>
      <TopBar editing={editing} rename={() => (tab.value = "Map")} showFaults={() => (tab.value = "Checks")} />
      <StorageWarning editing={editing} />
      <Stage hand={hand} view={view} show={show} />
      <Toolbox hand={hand} />
      <nav class="editor-tabs" aria-label="Parts of the editor">
        {TABS.map((name) => (
          <button key={name} aria-pressed={name === tab.value} onClick={() => open(name)}>
            {name}
            {name === "Checks" && problems.length > 0 && (
              <span class={`editor-count ${editing.hasFaults.value ? "editor-faulty" : ""}`}>{problems.length}</span>
            )}
          </button>
        ))}
      </nav>
      {tab.value !== "Draw" && (
        <section key={tab.value} class="editor-panel" aria-label={tab.value}>
          {panel()}
        </section>
      )}
    </main>
  );
}
