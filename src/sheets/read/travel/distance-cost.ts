// The unit of distances, and their cost. Plan and bound price hours, so a cost per km becomes one per hour.
import { KM_PER_MILE, travelKm, type DistanceUnit } from "../../../model/distance";
import type { Between } from "../../../model/geometry";
import type { Problem } from "../../../model/problem";
import { travelHours } from "../../../model/travel";
import { fromText } from "../columns/column";
import { cost } from "../columns/numbers";
import { report, type Context } from "../context";
import type { Settings } from "../settings";

const MOST_SAMPLED = 200;
/** A typical tour has this many drives between near customers, and two to and from the base. */
const NEIGHBOURS = 6;

const distanceUnit = fromText((text, lexicon): DistanceUnit | "none" | undefined => {
  const unit = lexicon.meaning("distanceUnits", text.toLowerCase());
  return text.toLowerCase() === "km" ? "km" : unit;
}, "distanceUnit");

export function readDistanceUnit(settings: Settings): DistanceUnit | undefined {
  const unit = settings.read("distanceUnit", distanceUnit);
  return unit === "none" ? undefined : unit;
}

/** Kilometres in an hour from door to door. It does not depend on the order of the rows. */
function typicalSpeed(problem: Problem, km: Between): number {
  const { reps, customers } = problem;
  const hours = travelHours(problem);
  const byId = [...customers.keys()].sort((a, b) => (customers[a].id < customers[b].id ? -1 : 1));
  const places = byId.map((k) => reps.length + k);
  const stride = Math.ceil(places.length / MOST_SAMPLED);
  let [allKm, allHours] = [0, 0];
  for (const from of places.filter((_, index) => index % stride === 0)) {
    const nearest = (among: number[], count: number): number[] => {
      const lengths = Float64Array.from(among, (to) => km(from, to));
      const limit = lengths.toSorted()[Math.min(count, among.length) - 1];
      return among.filter((_, index) => lengths[index] <= limit).slice(0, count);
    };
    const base = nearest([...reps.keys()], 1);
    for (const to of [...base, ...base, ...nearest(places, NEIGHBOURS + 1)]) {
      if (!Number.isFinite(hours(from, to))) continue;
      allKm += km(from, to);
      allHours += hours(from, to);
    }
  }
  return allHours > 0 ? +(allKm / allHours).toPrecision(9) : 0;
}

export function withDistanceCost(problem: Problem, settings: Settings, context: Context): Problem {
  const [perKm, perMile] = (["costPerKm", "costPerMile"] as const).map((key) =>
    settings.use(key, settings.read(key, cost)),
  );
  if ((!perKm && !perMile) || problem.inPoints) return problem;
  const cell = settings.cell(perMile ? "costPerMile" : "costPerKm")?.ref;
  const km = travelKm(problem);
  if (perKm && perMile) report(context, "error", context.say.twoDistanceCosts(), cell);
  else if (!km) report(context, "error", context.say.noDistances(), cell);
  if (!km) return problem;
  const speed = typicalSpeed(problem, km) / (perMile ? KM_PER_MILE : 1);
  const added = speed * (perMile || perKm!);
  context.assumptions.add(context.sentences.distanceCost(Math.round(100 * added) / 100, Math.round(speed), !!perMile));
  return {
    ...problem,
    costPerHour: problem.costPerHour + added,
    reps: problem.reps.map((rep) =>
      rep.costPerHour === undefined ? rep : { ...rep, costPerHour: rep.costPerHour + added },
    ),
  };
}
