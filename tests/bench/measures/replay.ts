import { botMatch, playOut } from "#shared/bots/play.ts";
import { mapIds } from "#shared/content/choices.ts";
import { TICKS_PER_SECOND } from "#shared/content/units.ts";
import { recordOf } from "#shared/record/record.ts";
import { verify } from "#shared/record/verify.ts";
import { builtInPacks } from "../../../server/packs.ts";
import { cpuOf, type Figure, median, rounded } from "../figure.ts";

export function measure(brief: boolean): Figure[] {
  const pack = builtInPacks().get("frontier")!;
  const settings = { map: mapIds(pack)[0]!, mode: "normal", seed: 1, seats: 4 };
  const { match, checkpoints } = playOut(botMatch(pack, settings, "expert"));
  const record = recordOf(match, checkpoints, []);
  const replay = (): void => {
    const { difference } = verify(record);
    if (difference) throw new Error(difference);
  };
  const seconds = record.result.ticks / TICKS_PER_SECOND;
  const cpu = median(Array.from({ length: brief ? 3 : 9 }, () => cpuOf(replay)));
  return [
    {
      name: "A whole match verified",
      value: (seconds * 1000) / cpu,
      unit: "× real time",
      least: 1000,
      note: `${rounded(seconds / 60)} minutes of ${settings.map}, 4 seats`,
    },
  ];
}
