import { type Signal, signal } from "@preact/signals";

/**
 * A signal that the browser remembers, as JSON under `holdline.KEY`. Where storage is blocked or full it lasts for
 * the page, and a stored value of another type than `fallback` is passed over.
 */
export function stored<T>(
  key: string,
  fallback: T,
  area: "localStorage" | "sessionStorage" = "localStorage",
): Signal<T> {
  const name = `holdline.${key}`;
  let kept = fallback;
  try {
    const found = JSON.parse(window[area].getItem(name) ?? "null");
    if (found !== null && typeof found === typeof fallback) kept = found;
  } catch {
    // The fallback stands.
  }
  const value = signal(kept);
  // Another tab may change it, and this one must not then write its older value back.
  addEventListener("storage", (event) => {
    if (event.key === name && event.newValue && area === "localStorage")
      value.value = kept = JSON.parse(event.newValue);
  });
  value.subscribe((next) => {
    if (next === kept) return;
    kept = next;
    try {
      window[area].setItem(name, JSON.stringify(next));
    } catch {
      // It lasts for the page.
    }
  });
  return value;
}
