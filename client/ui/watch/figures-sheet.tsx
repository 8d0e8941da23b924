import type { JSX } from "preact";
import { Dialog } from "../parts/dialog.tsx";
import { StoryOfMatch, type StoryProps } from "../story/story.tsx";

/** The story so far, over a match that goes on. */
export function FiguresSheet({ onClose, ...props }: StoryProps & { onClose(): void }): JSX.Element {
  return (
    <Dialog title="Team figures" kind="sheet" onClose={onClose}>
      <StoryOfMatch {...props} />
    </Dialog>
  );
}
