import { livesForStars } from "#shared/content/stars.ts";

/** What earns so many stars in a match that starts with so many lives. */
export function describeStar(stars: number, lives: number): string {
  return stars === 1 ? "Win" : `Keep ${livesForStars(lives)[stars - 1]} of ${lives} ${lives === 1 ? "life" : "lives"}`;
}
