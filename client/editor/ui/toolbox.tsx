import type { JSX } from "preact";
import type { Drawing } from "../../art/drawing.ts";
import { PAINT_KEYS, TOOL_KEYS } from "../board/keys.ts";
import { swatch } from "../board/swatches.ts";
import { type Hand, TOOLS } from "../hand.ts";
import { EDITOR_ICONS } from "./icons.ts";
import { Picture } from "./parts.tsx";
import { PAINT_WORDS, TOOL_NAMES } from "./words.ts";

export function Toolbox({ hand }: { hand: Hand }): JSX.Element {
  const { biome } = hand.editing.sketch.value.map;
  const [paint, tool] = [hand.paint.value, hand.tool.value];
  return (
    <div class="editor-tools">
      <div role="group" aria-label="What to paint">
        {hand.paints.value.map((each) => (
          <Choice
            key={each}
            name={PAINT_WORDS[each].name}
            shortcut={PAINT_KEYS[each]}
            picture={swatch(each, biome)}
            isChosen={each === paint && tool !== "select"}
            choose={() => hand.choosePaint(each)}
          />
        ))}
      </div>
      <div role="group" aria-label="Tool">
        {TOOLS.map((each) => (
          <Choice
            key={each}
            name={TOOL_NAMES[each]}
            shortcut={TOOL_KEYS[each]}
            picture={EDITOR_ICONS[each]}
            isChosen={each === tool}
            choose={() => hand.chooseTool(each)}
          />
        ))}
      </div>
    </div>
  );
}

interface ChoiceProps {
  name: string;
  shortcut: string;
  picture: Drawing;
  isChosen: boolean;
  choose(): void;
}

function Choice({ name, shortcut, picture, isChosen, choose }: ChoiceProps): JSX.Element {
  return (
    <button aria-pressed={isChosen} aria-keyshortcuts={shortcut} onClick={choose}>
      <Picture of={picture} />
      {name}
      <kbd data-key={shortcut} aria-hidden />
    </button>
  );
}
