export function playsOf(plays: number): string {
  return ["not played yet", "played once", "played twice"][plays] ?? `played ${plays} times`;
}
