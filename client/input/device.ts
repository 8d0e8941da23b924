import { signal } from "@preact/signals";

/** What the player used last, which decides what hints say and whether the cell cursor shows. */
export const device = signal<"mouse" | "touch" | "keyboard" | "gamepad">(
  matchMedia("(hover: none)").matches ? "touch" : "mouse",
);

addEventListener("pointerdown", ({ pointerType }) => (device.value = pointerType === "mouse" ? "mouse" : "touch"), {
  capture: true,
});
// Whoever tabs through the menus has no use for a hint that says to click.
addEventListener("keydown", ({ key }) => key === "Tab" && (device.value = "keyboard"));
