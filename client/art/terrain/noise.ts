/** A number from 0 up to 1 that depends only on a place and a salt, so that a map looks the same in every window. */
export function chance(x: number, y: number, salt: number): number {
  let bits = Math.imul(Math.round(x), 0x27d4eb2d) ^ Math.imul(Math.round(y), 0x165667b1) ^ Math.imul(salt, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
  return ((bits ^ (bits >>> 16)) >>> 0) / 0x100000000;
}

/** A number within `reach` of 0. */
export function jitter(x: number, y: number, salt: number, reach: number): number {
  return (chance(x, y, salt) * 2 - 1) * reach;
}

/** Rolling noise from 0 to 1, whose hills are about 1 apart. */
export function swell(x: number, y: number, salt: number): number {
  const [column, row] = [Math.floor(x), Math.floor(y)];
  const along = (at: number): number => blend(chance(column, at, salt), chance(column + 1, at, salt), x - column);
  return blend(along(row), along(row + 1), y - row);
}

export function pick<T>(choices: readonly [T, ...T[]], roll: number): T {
  return choices[Math.floor(roll * choices.length)] ?? choices[0];
}

function blend(from: number, to: number, share: number): number {
  return from + (to - from) * share * share * (3 - 2 * share);
}
