// The problem's travel: the straight line, the sheet's times, or both.
import type { KnownDrive, Travel } from "../../../model/problem";
import { drivingHours, type TravelHours } from "../../../model/travel";
import type { SettingKey } from "../catalogue";
import { yesNo } from "../columns/texts";
import { compact } from "../compact";
import { report, type Context } from "../context";
import { placeLabels } from "../place-finder";
import { hasPosition, placeOf, requirePositions, type PlaceList, type Surface } from "../places/places";
import type { Issue, PlaceRow, TravelSource } from "../reading";
import type { FurtherStop } from "../rep-days/day-rules";
import type { Settings } from "../settings";
import { readEstimate } from "./estimate";
import { furtherGaps } from "./further-drives";
import { gapsAmong, knownTimes, type Gaps, type KnownTimes } from "./known-times";
import type { TravelSheet } from "./travel-sheet";
import { calibrated, driveCount, holdsSample, separateVaguePlaces } from "./with-estimate";

interface Inputs {
  reps?: PlaceList;
  customers?: PlaceList;
  surface: Surface | undefined;
  isRoadEstimate: boolean;
  sheet?: TravelSheet;
  settings: Settings;
  context: Context;
  further: PlaceRow[];
  /** Those of the reps who have no fault so far. */
  stops: () => Record<"all" | "placed", FurtherStop[]>;
  /** Called once travel has found its faulty rows, and may mark more. */
  onFaultsKnown: () => void;
}

/** A list of more drives would not fit in memory, so the estimates then fill the gaps of a matrix. */
const MOST_LISTED = 2_000_000;

function offer(issue: Issue, key: SettingKey, label: string, { sentences }: Context): void {
  issue.fix = { label, choice: { kind: "setting", key, value: sentences.yes } };
}

/** Each place with its list and its index there, reps first. */
function placesOf({ reps, customers }: Inputs): { list: PlaceList; index: number }[] {
  return [reps, customers].flatMap((list) => list?.rows.map((_, index) => ({ list, index })) ?? []);
}

/** A place without any time is a fault of its own row, so that the planner can go on without it. */
function reportAbsentPlaces(inputs: Inputs, known: KnownTimes, mayEstimate: boolean, isSample: boolean): void {
  const { context, sheet } = inputs;
  const places = placesOf(inputs);
  const nameOf = (place: number): string => {
    const { name, id } = places[place].list.rows[places[place].index];
    return name ?? id;
  };
  const absent = [...known.absent].filter((place) => !places[place].list.table.faults.has(places[place].index));
  for (const place of absent) {
    const { list, index } = places[place];
    if (known.moved.has(place) && mayEstimate) list.table.warn(index, context.say.movedPlace(nameOf(place)));
    if (mayEstimate) continue;
    const notice = known.moved.has(place)
      ? context.say.movedPlace(nameOf(place))
      : context.say.missingTravelTimes({ place: nameOf(place) });
    const issue = list.table.fail(index, notice);
    if (inputs.surface) offer(issue, "estimateMissing", context.sentences.estimateThem, context);
  }
  const unfetched = absent.filter((place) => !known.moved.has(place));
  if (sheet?.speedKmh && !isSample && unfetched.length > 0) {
    report(context, "warning", context.say.noRoadTimesYet(unfetched.map(nameOf)), sheet.header);
  }
}

/** A row that has no fault of its own has been asked for its position already. */
function requireSitePositions(inputs: Inputs): void {
  const { context, surface, further, stops } = inputs;
  const places = placesOf(inputs);
  const isPlaced = (row: PlaceRow): boolean => hasPosition(row) && (row.x === undefined) === (surface !== "plane");
  for (const [index, row] of new Map(stops().placed.map(({ site }) => [site.index, site.row]))) {
    const isAsked = !further.includes(row) && !places[index].list.table.faults.has(places[index].index);
    if (isAsked || isPlaced(row)) continue;
    report(context, "error", context.say.noPosition(row.name ?? row.id, row.address !== undefined), row.cell);
  }
}

/** A row stands in `kept` once more for each meeting, start or end that is there. */
function knownDrives(kept: number[], { drives }: KnownTimes): KnownDrive[] {
  const positions = new Map(kept.map((place) => [place, [] as number[]]));
  kept.forEach((place, position) => positions.get(place)!.push(position));
  return kept.flatMap((place, from) =>
    drives[place]
      .keys()
      .flatMap((to) =>
        (positions.get(to) ?? []).map((position): KnownDrive => [from, position, drives[place].get(to) ?? null]),
      ),
  );
}

/** Without reserve or rounding, as the sheet's own times are. */
function estimator(estimate: TravelSource["estimate"], rows: PlaceRow[]): TravelHours {
  const customers = rows.map((row) => ({ ...placeOf(row), profit: 0, duration: 0 }));
  return drivingHours({ travel: { ...estimate, reserve: undefined, rounding: undefined }, reps: [], customers });
}

/** Call it last: the travel is among the rows that have no fault by then. */
export function readTravel(inputs: Inputs): { travel: Travel; source: TravelSource } {
  const { surface, isRoadEstimate, sheet, settings, context } = inputs;
  const lists = [inputs.reps, inputs.customers].flatMap((list) => list ?? []);
  const [reps, customers] = [inputs.reps?.rows ?? [], inputs.customers?.rows ?? []];
  const [mayEstimateBySetting, isSameBothWays] = (["estimateMissing", "sameBothWays"] as const).map((key) => {
    const isOn = settings.read(key, yesNo);
    if (isOn && sheet) settings.use(key, context.sentences.yes);
    return isOn;
  });
  const needPositions = (): void => {
    lists.forEach(({ table, rows }) => requirePositions(table, rows, surface));
    requireSitePositions(inputs);
  };

  if (!sheet) {
    needPositions();
    inputs.onFaultsKnown();
    const estimate = readEstimate(settings, { surface, isRoadEstimate, isNeeded: true }, context);
    return { travel: estimate, source: { kind: "straightLine", estimatedPairs: 0, estimate } };
  }

  const known = knownTimes(sheet, reps, customers, { further: inputs.further, isSameBothWays, context });
  const places = placesOf(inputs);
  const isSample = isRoadEstimate && holdsSample(sheet, known, places.length);
  const mayEstimate = mayEstimateBySetting || sheet.speedKmh !== undefined || isSample;
  const soundPlaces = (): number[] =>
    [...places.keys()].filter((place) => !places[place].list.table.faults.has(places[place].index));
  function gapsOf(sound: number[]): Gaps {
    const [own, added] = [
      gapsAmong(sound, reps.length, known),
      furtherGaps(inputs.stops().all, sound, reps.length, known),
    ];
    return { count: own.count + added.count, oneWay: own.oneWay + added.oneWay, first: own.first ?? added.first };
  }
  if (places.length > 1) reportAbsentPlaces(inputs, known, mayEstimate, isSample);
  if (mayEstimate && gapsOf(soundPlaces()).count > 0) needPositions();
  inputs.onFaultsKnown();

  const gaps = gapsOf(soundPlaces());
  const kept = [...soundPlaces(), ...inputs.stops().placed.map(({ site }) => site.index)];
  const isMixed = gaps.count > 0;
  if (isMixed && !mayEstimate) {
    const labels = [...placeLabels({ reps, customers }), ...inputs.further.map(({ id }) => id)];
    const notice = context.say.missingTravelTimes({
      count: gaps.count,
      from: labels[gaps.first![0]],
      to: labels[gaps.first![1]],
    });
    const issue = report(context, "error", notice, sheet.header);
    if (gaps.oneWay === gaps.count) offer(issue, "sameBothWays", context.sentences.useWayBack, context);
    else if (surface) offer(issue, "estimateMissing", context.sentences.estimateThem, context);
  }

  const rows = [...reps, ...customers, ...inputs.further];
  const plain = readEstimate(
    settings,
    { surface, isRoadEstimate, isNeeded: isMixed && mayEstimate, fittedSpeedKmh: sheet.speedKmh },
    context,
  );
  const estimate = isMixed && mayEstimate ? calibrated(plain, known, rows, context) : plain;
  const source = compact<TravelSource>({
    kind: isMixed ? "mixed" : "sheet",
    sheet: sheet.sheet,
    source: sheet.source,
    estimatedPairs: gaps.count,
    estimate,
  });
  if (isRoadEstimate) separateVaguePlaces(known, rows);
  const isListed = isMixed && driveCount(known) <= MOST_LISTED;
  if (isListed) return { travel: { ...estimate, known: knownDrives(kept, known) }, source };
  const fill =
    isMixed && mayEstimate
      ? estimator(
          estimate,
          kept.map((place) => rows[place]),
        )
      : () => null;
  if (isMixed && mayEstimate) context.assumptions.add(context.sentences.gapsEstimated(gaps.count));
  const hours = kept.map((from, row) =>
    kept.map((to, column) => {
      const time = from === to ? 0 : known.drives[from].get(to);
      return time === undefined ? fill(row, column) : time;
    }),
  );
  return {
    travel: compact<Travel>({ kind: "matrix", hours, reserve: estimate.reserve, rounding: estimate.rounding }),
    source,
  };
}
