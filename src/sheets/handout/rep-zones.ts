// The time zone of each rep's calendar, and the sentence that tells the planner of it.
import zoneAt from "@photostructure/tz-lookup";
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import type { Coordinates } from "../../model/problem";
import { stopsOf } from "../results/days/legs";
import { placeName, type RepPlan } from "../results/days/rep-plans";
import { offsetsIn } from "./time-zone";

export interface RepZone {
  name: string;
  source: "chosen" | "places" | "computer";
  /** Whether some of the rep's places lie where the clocks show another time. */
  isMixed: boolean;
}

function zonesOf(places: Coordinates[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const { lat, lon } of places) {
    if (lat === undefined || lon === undefined) continue;
    const zone = zoneAt(lat, lon);
    counts.set(zone, (counts.get(zone) ?? 0) + 1);
  }
  return counts;
}

/** The map of zones is coarse near borders, so the base and all stops have a say. `at` is an instant in the plan. */
export function zoneOf({ rep, days }: RepPlan, at: number, chosen?: string): RepZone {
  if (chosen) return { name: chosen, source: "chosen", isMixed: false };
  const stops = days.flatMap(({ legs }) => (legs ? stopsOf(legs) : [])).map(({ customer }) => customer);
  const byOffset = new Map<number, { name: string; count: number }>();
  for (const [name, count] of zonesOf([rep, ...stops])) {
    const offset = offsetsIn(name)?.(at);
    if (offset === undefined) continue;
    const same = byOffset.get(offset);
    byOffset.set(offset, { name: same?.name ?? name, count: count + (same?.count ?? 0) });
  }
  const [most, other] = [...byOffset.values()].sort((a, b) => b.count - a.count);
  if (most) return { name: most.name, source: "places", isMixed: other !== undefined };
  const own = Intl.DateTimeFormat().resolvedOptions().timeZone;
  return { name: own && offsetsIn(own) ? own : "UTC", source: "computer", isMixed: false };
}

/** `doubts` are for the planner to look into. */
export function zoneRemarks(
  files: { zone: RepZone; owner: RepPlan["rep"] }[],
  language: Language,
): { note: string; doubts: string[] } {
  const words = JOB_TEXTS[language].handout;
  const namesWith = (test: (zone: RepZone) => boolean): string[] =>
    files.filter(({ zone }) => test(zone)).map(({ owner }) => placeName(owner));
  const zones = [...new Set(files.map(({ zone }) => zone.name))];
  const listed = zones.map((zone) =>
    zones.length === 1 ? zone : `${zone} (${namesWith(({ name }) => name === zone).join(", ")})`,
  );
  const guessed = files.find(({ zone }) => zone.source === "computer");
  const mixed = namesWith(({ isMixed }) => isMixed);
  return {
    note: words.inZones(listed),
    doubts: [
      guessed ? words.zoneOfComputer(guessed.zone.name) : [],
      mixed.length ? words.mixedZones(mixed) : [],
    ].flat(),
  };
}
