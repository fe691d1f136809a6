// Checks a problem that comes from outside, and reports all its faults at once.
import { DEFAULT_LANGUAGE, type Language } from "../i18n/language";
import { TEXTS, type Texts } from "../i18n/texts";
import { between, distinct, isRecord, isWithin, listOf, objectOf, oneOf, ordered } from "./parse-shapes";
import { refuse, satisfying, shown, Spot, whole, type Shape, type Words } from "./parse-shapes";
import { LARGEST_AMOUNT, LIMITS, type Problem, type Rep } from "./problem";

const MOST_LISTED = 50;

type Finding = { spot: Spot; words: Words };

/** A problem that is not valid. Its `message` has a line for each fault, with the field, the cause and the remedy. */
export class ProblemError extends Error {
  override readonly name = "ProblemError";

  /** @internal */
  constructor(
    private readonly findings: Finding[],
    private readonly count: number,
  ) {
    super();
    this.message = this.describe(DEFAULT_LANGUAGE);
  }

  /** The message in another language. */
  describe(language: Language): string {
    const text = TEXTS[language].problem;
    const lines = this.findings.map(({ spot: { path, id }, words }) => {
      return `${path || text.problem}${id === undefined ? "" : ` (id ${shown(id)})`}: ${words(text)}`;
    });
    return [...lines, ...(this.count > lines.length ? [text.more(this.count - lines.length)] : [])].join("\n");
  }
}

const kind = (name: keyof Texts["problem"]["kinds"], test: (value: unknown) => boolean): Shape =>
  satisfying(test, (text) => text.kinds[name]);

const id = kind("id", (value) => typeof value === "string" && value !== "");
const name = kind("text", (value) => typeof value === "string");
const flag = kind("flag", (value) => typeof value === "boolean");
const number = kind("number", (value) => isWithin(value, -Infinity));
const hours = kind("notNegative", (value) => isWithin(value, 0));
const positive = kind("positive", (value) => isWithin(value, Number.MIN_VALUE));
const isDrive = (value: unknown): boolean => value === null || isWithin(value, 0);
const drive = kind("hoursOrNull", isDrive);
const cost = between(0, LARGEST_AMOUNT);
const amount = between(-LARGEST_AMOUNT, LARGEST_AMOUNT);
const count = whole(0);

const PLANE = { x: number, y: number };
const GLOBE = { lat: between(-90, 90), lon: between(-180, 180) };
const DOOR = { radiusKm: between(0, 1000), urban: between(0, 1), address: id };
const parking = between(0, 24);

/** What the fields are held against. It is gathered leniently, so that one fault does not hide the others. */
interface Context {
  day: Shape;
  rep: Shape;
  customer: Shape;
  place: Shape;
  places: number;
  travelKind: unknown;
}

function reference(list: unknown, unknown: "unknownRep" | "unknownCustomer" | "unknownPlace"): Shape {
  const ids = new Set(
    Array.isArray(list) ? list.map((entry) => (typeof entry?.id === "number" ? String(entry.id) : entry?.id)) : [],
  );
  return (value, spot) =>
    typeof value !== "string" || ids.has(value) ? id(value, spot) : spot.report((text) => text[unknown](shown(value)));
}

function contextOf({ days, reps, customers, places = [], travel }: Record<string, unknown>): Context {
  return {
    day: whole(1, isWithin(days, 1, LIMITS.days) ? days : LIMITS.days),
    rep: reference(reps, "unknownRep"),
    customer: reference(customers, "unknownCustomer"),
    place: reference(places, "unknownPlace"),
    places: [reps, customers, places].reduce((sum: number, list) => sum + (Array.isArray(list) ? list.length : NaN), 0),
    travelKind: isRecord(travel) ? travel.kind : undefined,
  };
}

function matrixShape(places: number): Shape {
  const hasSize = (value: unknown, spot: Spot): value is unknown[] => {
    if (!Array.isArray(value)) refuse(value, spot, (text) => text.kinds.list);
    else if (value.length === places || Number.isNaN(places)) return true;
    else spot.report((text) => text.matrixSize(value.length, places));
    return false;
  };
  // A matrix may have millions of entries, so only a wrong one gets a path.
  const row: Shape = (value, spot) => {
    if (!hasSize(value, spot)) return;
    for (let to = 0; to < value.length; to++) if (!isDrive(value[to])) drive(value[to], spot.at(to));
  };
  return (value, spot) => hasSize(value, spot) && listOf(row)(value, spot);
}

function travelShape({ places, travelKind }: Context): Shape {
  const place = whole(0, Number.isNaN(places) ? Infinity : places - 1);
  const knownDrive: Shape = (value, spot) =>
    Array.isArray(value) && value.length === 3
      ? [place, place, drive].forEach((shape, index) => shape(value[index], spot.at(index)))
      : refuse(value, spot, (text) => text.kinds.drive);
  const known = distinct((entry) => ({ from: entry[0], to: entry[1] }), listOf(knownDrive));
  const rounding = objectOf({ mode: oneOf("nearest", "down"), step: positive });
  const allowances = { reserve: between(0, 10), rounding };
  const kind = oneOf("euclidean", "geo", "road", "matrix");
  if (travelKind === "euclidean") return objectOf({ kind, hoursPerUnit: hours }, { ...allowances, known });
  if (travelKind === "geo")
    return objectOf({ kind, speedKmh: positive, detourFactor: positive }, { ...allowances, known });
  const factor = between(0, 100);
  if (travelKind === "road")
    return objectOf({ kind }, { localFactor: factor, farFactor: factor, ...allowances, known });
  if (travelKind === "matrix") return objectOf({ kind, hours: matrixShape(places) }, allowances);
  return (value, spot) => objectOf({ kind })(isRecord(value) ? { kind: value.kind } : value, spot);
}

/** The kind of travel says which coordinates are needed. Others are for the map, and come in pairs too. */
function placesShape(
  context: Context,
  limit: number,
  required: Record<string, Shape>,
  optional: Record<string, Shape>,
): Shape {
  const shapes = [{}, PLANE, GLOBE, { ...PLANE, ...GLOBE }].map((coordinates) =>
    objectOf({ id, ...coordinates, ...required }, { name, ...PLANE, ...GLOBE, ...DOOR, ...optional }),
  );
  const place: Shape = (value, spot) => {
    const { x, y, lat, lon } = isRecord(value) ? value : ({} as Record<string, unknown>);
    const isOnPlane = context.travelKind === "euclidean" || x !== undefined || y !== undefined;
    const isOnGlobe =
      context.travelKind === "geo" || context.travelKind === "road" || lat !== undefined || lon !== undefined;
    shapes[Number(isOnPlane) + 2 * Number(isOnGlobe)](value, spot);
  };
  return distinct(
    (entry) => ({ id: entry.id }),
    listOf(ordered("minVisits", "maxVisits", ordered("from", "to", place)), limit),
  );
}

const breakRule = ordered("from", "to", objectOf({ duration: hours, from: hours, to: hours }));

function dayRulesShape({ day, place }: Context): Shape {
  const optional = {
    from: hours,
    to: hours,
    break: ((value, spot) => value === null || breakRule(value, spot)) satisfies Shape,
    start: place,
    end: place,
    busy: listOf(ordered("from", "to", objectOf({ from: hours, to: hours }, { name }))),
  };
  return listOf(objectOf({ days: listOf(day) }, optional));
}

function repsShape(context: Context): Shape {
  const optional = {
    days: listOf(context.day),
    onDays: dayRulesShape(context),
    hourLimits: listOf(objectOf({ days: listOf(context.day), max: hours })),
    maxDailyVisits: count,
    costPerHour: cost,
    maxTours: count,
    maxDailyHours: hours,
    maxTotalHours: hours,
    minVisits: count,
    maxVisits: count,
    maxReachHours: hours,
    costPerDay: cost,
    break: breakRule,
    overnight: objectOf({ cost, maxNights: count }),
  };
  return placesShape(context, LIMITS.reps, { from: hours, to: hours }, optional);
}

function customersShape(context: Context): Shape {
  const { day, rep } = context;
  const optional = {
    windows: listOf(ordered("from", "to", objectOf({ from: hours, to: hours }, { days: listOf(day) }))),
    reps: listOf(rep),
    minVisits: count,
    maxVisits: count,
    minDaysApart: whole(1),
    fixedVisits: distinct((visit) => ({ day: visit.day }), listOf(objectOf({ day }, { rep, start: hours }))),
    adjustments: listOf(objectOf({ amount }, { days: listOf(day), reps: listOf(rep) })),
    quotas: listOf(ordered("min", "max", objectOf({ days: listOf(day) }, { min: count, max: count }))),
    sameRep: flag,
    meeting: flag,
    parking,
  };
  const required = { profit: amount, duration: hours };
  return placesShape(context, LIMITS.customers, required, optional);
}

function problemShape(context: Context): Shape {
  const lockedTour = objectOf(
    { rep: context.rep, day: context.day, stops: listOf(context.customer) },
    { staysOver: flag },
  );
  const required = {
    format: oneOf(1),
    days: whole(1, LIMITS.days),
    costPerHour: cost,
    travel: travelShape(context),
    reps: repsShape(context),
    customers: customersShape(context),
  };
  return objectOf(required, {
    inPoints: flag,
    places: placesShape(context, LIMITS.places, {}, { parking }),
    lockedTours: distinct(({ rep, day }) => ({ rep, day }), listOf(lockedTour)),
  });
}

function checkLockedTrips({ days, reps, lockedTours = [] }: Problem, root: Spot): void {
  for (const [index, { rep, day, stops, staysOver }] of lockedTours.entries()) {
    if (!staysOver) continue;
    const spot = root.at("lockedTours").at(index).at("staysOver");
    if (stops.length === 0 || day === days || !reps.find(({ id }) => id === rep)?.overnight)
      spot.report((text) => text.nightNotAllowed);
    else if (!lockedTours.some((next) => next.rep === rep && next.day === day + 1))
      spot.report((text) => text.halfTrip(day + 1));
  }
}

function checkDayRules({ id, from, to, onDays = [] }: Rep, repSpot: Spot): void {
  const named = new Map<number, Spot>();
  for (const [index, rules] of onDays.entries()) {
    const spot = repSpot.at("onDays", id).at(index);
    for (const day of new Set(rules.days)) {
      const first = named.get(day);
      if (first) spot.at("days").report((text) => text.duplicate(`day ${day}`, first.path));
      else named.set(day, spot);
    }
    const [start, end] = [rules.from ?? from, rules.to ?? to];
    if (end < start) spot.at("to").report((text) => text.reversed(end, "from", start));
    rules.busy?.forEach((span, k, all) => {
      const other = all.slice(0, k).findIndex((earlier) => earlier.from < span.to && span.from < earlier.to);
      const list = spot.at("busy");
      if (other >= 0) list.at(k).report((text) => text.overlaps(list.at(other).path));
    });
  }
}

/** Returns the value itself if it is a valid problem, and throws a `ProblemError` otherwise. */
export function parseProblem(value: unknown): Problem {
  const findings: Finding[] = [];
  let total = 0;
  const root = new Spot((spot, words) => ++total <= MOST_LISTED && findings.push({ spot, words }));
  // The fields of another format would only add noise.
  if (isRecord(value) && value.format !== undefined && value.format !== 1) oneOf(1)(value.format, root.at("format"));
  else problemShape(contextOf(isRecord(value) ? value : {}))(value, root);
  if (total === 0) {
    checkLockedTrips(value as Problem, root);
    (value as Problem).reps.forEach((rep, index) => checkDayRules(rep, root.at("reps").at(index)));
  }
  if (total > 0) throw new ProblemError(findings, total);
  return value as Problem;
}
