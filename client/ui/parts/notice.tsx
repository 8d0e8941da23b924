import type { ComponentChildren, JSX } from "preact";
import { Backdrop } from "./backdrop.tsx";

/** A screen that says one thing, and offers the ways on from it. */
export function Notice(props: { title: string; text?: string; children?: ComponentChildren }): JSX.Element {
  return (
    <main class="screen">
      <Backdrop />
      <section class="panel narrow">
        <h1>{props.title}</h1>
        {props.text && <p>{props.text}</p>}
        {props.children}
      </section>
    </main>
  );
}

interface NotLoadedProps {
  title: string;
  text: string;
  onRetry(): void;
  /** The other ways on. */
  children?: ComponentChildren;
}

export function NotLoaded({ onRetry, children, ...words }: NotLoadedProps): JSX.Element {
  return (
    <Notice {...words}>
      <button class="primary large" onClick={onRetry}>
        Try again
      </button>
      {children}
    </Notice>
  );
}

export function Loading({ text }: { text: string }): JSX.Element {
  return (
    <main class="screen">
      <h1 class="loading">
        {text}
        <progress aria-label={text} />
      </h1>
    </main>
  );
}

/** Says, inside a panel, that something is under way. */
export function Working({ text }: { text: string }): JSX.Element {
  return (
    <p class="working" role="status">
      {text}
      <progress aria-label={text} />
    </p>
  );
}
