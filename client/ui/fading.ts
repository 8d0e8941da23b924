import { settings } from "../settings.ts";

const SCREENS = ".screen, .match";

/**
 * Lets each screen that leaves `root` fade out over the next. What lingers is its last picture, with no component
 * behind it, so the next screen works at once and the old one never has to draw a state that is no longer its own.
 */
export function fadeOutScreens(root: Element): void {
  new MutationObserver((changes) => {
    if (settings.reducedMotion.peek()) return;
    for (const node of changes.flatMap(({ removedNodes }) => [...removedNodes]))
      if (node instanceof HTMLElement && node.matches(SCREENS) && !node.isConnected) linger(node);
  }).observe(root, { childList: true });
}

export function isLeaving(element: Element): boolean {
  return !!element.closest(".leaving");
}

function linger(screen: HTMLElement): void {
  const remains = Object.assign(document.createElement("div"), {
    className: "leaving",
    inert: true,
    ariaHidden: "true",
  });
  for (const board of screen.querySelectorAll("[data-grid]")) board.removeAttribute("data-grid");
  remains.append(screen);
  document.body.append(remains);
  void Promise.allSettled(remains.getAnimations().map(({ finished }) => finished)).then(() => remains.remove());
}
