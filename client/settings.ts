import { stored } from "./storage.ts";

/** What a player can set, remembered by the browser. Volumes run from 0 to 1. */
export const settings = {
  effectsVolume: stored("effectsVolume", 0.7),
  musicVolume: stored("musicVolume", 0.4),
  muted: stored("muted", false),
  playsOnSilent: stored("playsOnSilent", true),
  reducedMotion: stored("reducedMotion", matchMedia("(prefers-reduced-motion: reduce)").matches),
  uiScale: stored("uiScale", 1),
  /** The most frames that the board draws in a second, or 0 for all that the display shows. */
  frameRate: stored("frameRate", 0),
  /** `auto`, or the id of a fixed level (see board/graphics.ts). */
  graphics: stored("graphics", "auto"),
  showCards: stored("showCards", true),
  showMeters: stored("showMeters", false),
};
