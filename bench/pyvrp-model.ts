// A problem in PyVRP's terms: whole seconds and cents, a vehicle for each tour, and a client for each window.
// PyVRP knows no days, so days whose windows differ are laid end to end on its one time axis.
import type { TourDraft } from "../src/model/plan";
import type { Problem } from "../src/model/problem";
import { allDays, leastVisits, mostVisits, openWindows, worksOn } from "../src/model/rules";
import { travelHours } from "../src/model/travel";

/** Field names are those of PyVRP's constructors. */
interface Client {
  location: number;
  service_duration: number;
  tw_early: number;
  tw_late: number;
  prize: number;
}

interface VehicleType {
  num_available: number;
  start_depot: number;
  end_depot: number;
  fixed_cost: number;
  tw_early: number;
  tw_late: number;
  shift_duration: number;
}

interface PyvrpModel {
  depots: number;
  /** For each customer, the clients of which at most one is visited. */
  customers: { required: boolean; clients: Client[] }[];
  vehicles: { days: number[]; type: VehicleType }[];
}

export interface PyvrpRoute {
  vehicle: number;
  locations: number[];
}

// Each figure is rounded to the safe side, so that PyVRP's plan keeps the real rules.
const secondsUp = (hours: number): number => Math.ceil(hours * 3600 - 1e-6) + 0;
const secondsDown = (hours: number): number => Math.floor(hours * 3600 + 1e-6);
const cents = (amount: number): number => Math.round(100 * amount);

/** Days that have the same windows for every customer. */
function dayClasses(problem: Problem): number[][] {
  const classes = new Map<string, number[]>();
  for (const day of allDays(problem)) {
    const key = JSON.stringify(
      problem.customers.map((customer) => openWindows(customer, day).map(({ from, to }) => [from, to])),
    );
    classes.set(key, [...(classes.get(key) ?? []), day]);
  }
  return [...classes.values()];
}

/** The first rule of the problem that this translation cannot express. */
export function untranslatableRule(problem: Problem): string | undefined {
  const { reps, customers } = problem;
  const ofReps = [
    "maxTotalHours",
    "minVisits",
    "maxVisits",
    "maxReachHours",
    "break",
    "overnight",
    "onDays",
    "hourLimits",
    "maxDailyVisits",
    "costPerHour",
  ] as const;
  const field = ofReps.find((name) => reps.some((rep) => rep[name] !== undefined));
  if (field) return field;
  if (customers.some((customer) => mostVisits(customer) !== 1)) return "repeats";
  if (customers.some((customer) => customer.adjustments || customer.quotas)) return "rhythms";
  if (customers.some((customer) => customer.reps)) return "allowed reps";
  if (customers.some((customer) => customer.profit < 0)) return "negative profit";
  if (customers.some((customer) => customer.fixedVisits?.length) || problem.lockedTours?.length) return "locks";
  if (reps.some((rep) => rep.maxTours !== undefined) && dayClasses(problem).length > 1) return "maxTours";
  return undefined;
}

const dayEnd = ({ reps }: Problem): number => Math.max(0, ...reps.map((rep) => rep.to));

export function pyvrpModel(problem: Problem): PyvrpModel {
  const end = dayEnd(problem);
  const classes = dayClasses(problem).map((days, index) => ({ days, offset: index * (secondsUp(end) + 1) }));
  const customers = problem.customers.map((customer, k) => ({
    required: leastVisits(customer) > 0,
    clients: classes.flatMap(({ days, offset }) =>
      openWindows(customer, days[0])
        .map(({ from, to }) => ({
          location: problem.reps.length + k,
          service_duration: secondsUp(customer.duration),
          tw_early: offset + secondsUp(Math.max(0, from)),
          tw_late: offset + secondsDown(Math.min(end, to)),
          prize: cents(customer.profit),
        }))
        .filter((client) => client.tw_early <= client.tw_late),
    ),
  }));
  const vehicles = problem.reps.flatMap((rep, depot) =>
    classes.flatMap(({ days: alike, offset }) => {
      const days = alike.filter((day) => worksOn(rep, day)).slice(0, rep.maxTours);
      const type = {
        num_available: days.length,
        start_depot: depot,
        end_depot: depot,
        fixed_cost: cents(rep.costPerDay ?? 0),
        tw_early: offset + secondsUp(rep.from),
        tw_late: offset + secondsDown(rep.to),
        shift_duration: secondsDown(rep.maxDailyHours ?? end),
      };
      return days.length ? [{ days, type }] : [];
    }),
  );
  return { depots: problem.reps.length, customers, vehicles };
}

/** The cost of every drive and then its duration, row by row. A missing road takes longer than any day. */
export function pyvrpMatrices(problem: Problem): Int32Array {
  const size = problem.reps.length + problem.customers.length;
  const hours = travelHours(problem);
  const tooLong = dayEnd(problem) + 1;
  const matrices = new Int32Array(2 * size * size);
  for (let from = 0; from < size; from++) {
    for (let to = 0; to < size; to++) {
      const drive = from === to ? 0 : Math.min(hours(from, to), tooLong);
      matrices[from * size + to] = cents(problem.costPerHour * drive);
      matrices[(size + from) * size + to] = secondsUp(drive);
    }
  }
  return matrices;
}

export function draftsOfRoutes({ reps, customers }: Problem, model: PyvrpModel, routes: PyvrpRoute[]): TourDraft[] {
  const used = model.vehicles.map(() => 0);
  return routes.map(({ vehicle, locations }) => ({
    rep: reps[model.vehicles[vehicle].type.start_depot].id,
    day: model.vehicles[vehicle].days[used[vehicle]++],
    stops: locations.map((location) => customers[location - reps.length].id),
  }));
}
