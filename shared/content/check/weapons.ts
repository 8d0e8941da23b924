import type { Weapon } from "../arms.ts";
import type { Findings, Path } from "./faults.ts";

export function checkWeapon(
  weapon: Weapon,
  at: (field: "kind" | "splash" | "targets" | "bounce") => Path,
  found: Findings,
): void {
  const { kind, splash, targets, bounce } = weapon;
  if (kind === "shell" && splash.length === 0) {
    found.report(at("kind"), "a shell harms only by its burst, so it needs `splash`", at("splash"));
  }
  if (kind === "beam" && targets > 1) found.report(at("targets"), "a beam holds one target");
  if ((kind === "beam" || kind === "shell") && bounce.count > 0) found.report(at("bounce"), `a ${kind} cannot bounce`);
  splash.forEach(({ radius }, i) => {
    if (i === 0 || radius > splash[i - 1]!.radius) return;
    found.report(
      [...at("splash"), i, "radius"],
      "must be larger than the ring before it, at every level",
      at("splash"),
    );
  });
}
