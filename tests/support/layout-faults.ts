/**
 * Runs in the page, in any browser. Lists what overlaps, is cut off or sticks out in the open dialog or else on the
 * screen, and the controls under `target` pixels.
 */
export function layoutFaults(target = 0) {
  const scope = [...document.querySelectorAll("#app > main, dialog[open]")].at(-1)!;
  const all = (selector: string) => [...scope.querySelectorAll(selector)].filter((each) => each.checkVisibility());
  const name = (each: Element) => `${each.localName} "${(each.ariaLabel ?? each.textContent!).slice(0, 30)}"`;
  const box = (each: Element) => each.getBoundingClientRect();
  const faults: string[] = [];

  // The bar and the badges lie over other things by design, and what has scrolled out of a list is not drawn.
  const layerOf = (each: Element) =>
    each.closest(".lobby-bar, .pickers, .best, .close, .lines, .entries, .details, .scrolls");
  const parts = all("button, input, select, svg, h1, h2, p, li, .switch, .panel, .map-picture:not(.backdrop *)");
  for (const [i, one] of parts.entries()) {
    const a = box(one);
    if (a.left < 0 || a.right > document.documentElement.clientWidth + 0.5) faults.push(`${name(one)} sticks out`);
    for (const other of parts.slice(i + 1)) {
      if (one.contains(other) || layerOf(one) !== layerOf(other)) continue;
      const b = box(other);
      const across = Math.min(a.right, b.right) - Math.max(a.left, b.left);
      const down = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
      if (Math.min(across, down) > 1) faults.push(`${name(one)} overlaps ${name(other)}`);
    }
  }

  for (const each of all("button:not(:has(.pickers)), h1, h2, p, b, bdi, small, .panel, .scrolls, .details, .entries"))
    if (each.clientWidth > 0 && each.scrollWidth > each.clientWidth + 1) faults.push(`${name(each)} is cut off`);

  for (const each of all("button"))
    if (each.scrollHeight > each.clientHeight + 2) faults.push(`${name(each)} is too low for what it holds`);

  // A chat line's button is as low as its line.
  for (const each of all("button:not(.lines *), .button, select, .switch, input:not(.switch *)"))
    if (Math.min(box(each).width, box(each).height) < target - 0.1) faults.push(`${name(each)} is too small`);
  return faults;
}
