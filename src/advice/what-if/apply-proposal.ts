// What each proposal means: the problem as it would be.
import type { Customer, DayRules, Position, Problem, Rep } from "../../model/problem";
import { RepDay } from "../../model/rep-day";
import { allDays, mostVisits, workingDays } from "../../model/rules";
import type { Proposal, Site } from "../advice";
import { travelBetween } from "./places";

function withRep(problem: Problem, id: string, change: (rep: Rep) => Partial<Rep>): Problem {
  return { ...problem, reps: problem.reps.map((rep) => (rep.id === id ? { ...rep, ...change(rep) } : rep)) };
}

function withCustomer(problem: Problem, id: string, change: (customer: Customer) => Partial<Customer>): Problem {
  const customers = problem.customers.map((customer) =>
    customer.id === id ? { ...customer, ...change(customer) } : customer,
  );
  return { ...problem, customers };
}

/** Where a base would be. Nobody parks there. */
export const coordinatesOf = ({ x, y, lat, lon, radiusKm, urban, address }: Position): Position => ({
  x,
  y,
  lat,
  lon,
  radiusKm,
  urban,
  address,
});

/** Puts `rep` at the site, in the list's position `index`, which may be its end. A customer's place brings its times. */
function withBase(problem: Problem, index: number, rep: Rep, site: Site): Problem {
  const first = problem.reps.length;
  const reps = [...problem.reps];
  reps[index] = { ...rep, ...coordinatesOf(site) };
  const source = "customer" in site ? first + problem.customers.findIndex(({ id }) => id === site.customer) : undefined;
  const others = [...problem.customers, ...(problem.places ?? [])].map((_, k) => first + k);
  const sources = [...reps.map((_, k) => (k === index ? source : k)), ...others];
  return { ...problem, reps, travel: travelBetween(problem.travel, sources) };
}

const weekOf = (day: number): number => Math.ceil(day / 7);

/** A limit that counts all the `usual` days of a week is one for that week, so it counts an added day too. */
function overAddedDays<Limit extends { days: number[] }>(limit: Limit, usual: number[], added: number[]): Limit {
  const counted = added.filter((day) => {
    const week = usual.filter((other) => weekOf(other) === weekOf(day));
    return !limit.days.includes(day) && week.length > 0 && week.every((other) => limit.days.includes(other));
  });
  return { ...limit, days: [...limit.days, ...counted].sort((a, b) => a - b) };
}

/** The problem with room for these days, but with the same plans: every rep keeps their days. */
export function withRoomFor(problem: Problem, days: number[]): Problem {
  const reps = problem.reps.map((rep) => ({ ...rep, days: workingDays(problem, rep) }));
  const ofTeam = [...new Set(reps.flatMap((rep) => rep.days))];
  const added = days.filter((day) => !ofTeam.includes(day));
  const customers = problem.customers.map((customer) =>
    customer.quotas && added.length
      ? { ...customer, quotas: customer.quotas.map((quota) => overAddedDays(quota, ofTeam, added)) }
      : customer,
  );
  return { ...problem, days: Math.max(problem.days, ...days), reps, customers };
}

/** What holds on all of a rep's days, such as another start, holds on an added one that has no rules of its own. */
function withCommonRules(onDays: DayRules[], own: number[], added: number[]): DayRules[] {
  const rulesOn = (day: number): Partial<DayRules> => onDays.find(({ days }) => days.includes(day)) ?? {};
  const isCommon = ([key, value]: [string, unknown]): boolean =>
    key !== "days" && own.every((day) => JSON.stringify(rulesOn(day)[key as keyof DayRules]) === JSON.stringify(value));
  const common = own.length > 1 ? Object.entries(rulesOn(own[0])).filter(isCommon) : [];
  const days = added.filter((day) => !rulesOn(day).days);
  return common.length && days.length ? [...onDays, { ...Object.fromEntries(common), days }] : onDays;
}

function withExtraDay(problem: Problem, { rep: id, days, maxTours }: Proposal & { kind: "extraDay" }): Problem {
  return withRep(withRoomFor(problem, days), id, ({ days: own = [], hourLimits, onDays }) => ({
    ...(onDays && { onDays: withCommonRules(onDays, own, days) }),
    days: [...own, ...days].sort((a, b) => a - b),
    maxTours,
    ...(hourLimits && { hourLimits: hourLimits.map((limit) => overAddedDays(limit, own, days)) }),
  }));
}

/** The days that have the rep's usual hours. Only these get longer: a short Friday or an afternoon off has its reason. */
export function daysOfUsualHours(problem: Problem, rep: Rep): number[] {
  const [usual, ...days] = [0, ...allDays(problem)].map((day) => new RepDay(problem, rep, 0, day));
  const isUsual = ({ from, to, busy }: RepDay): boolean =>
    from === usual.from && to === usual.to && busy.every((span) => span.from > from && span.to < to);
  return days.filter(isUsual).map(({ day }) => day);
}

function withLongerDay(
  problem: Problem,
  { rep: id, from, to, maxDailyHours }: Proposal & { kind: "longerDay" },
): Problem {
  return withRep(problem, id, (rep) => {
    const usual = daysOfUsualHours(problem, rep);
    const onDays = rep.onDays?.map((rules) => {
      const hours = usual.includes(rules.days[0]) ? { from, to } : new RepDay(problem, rep, 0, rules.days[0]);
      return { ...rules, from: hours.from, to: hours.to };
    });
    return { from, to, maxDailyHours, ...(onDays && { onDays }) };
  });
}

/** The working rules of `like`, for someone who starts and ends every day at their own base. */
export function repLike(like: Rep, id: string): Rep {
  const onDays = like.onDays?.map((rules) => ({ ...rules, start: undefined, end: undefined }));
  return { ...like, id, name: undefined, minVisits: undefined, ...(onDays && { onDays }) };
}

/** The rep's meetings go too. */
function withoutRep(problem: Problem, id: string): Problem {
  const customers = problem.customers.map((customer) =>
    customer.meeting && customer.fixedVisits?.length && customer.fixedVisits.every(({ rep }) => rep === id)
      ? { ...customer, fixedVisits: [], minVisits: 0, maxVisits: 0 }
      : customer,
  );
  return withRep({ ...problem, customers }, id, () => ({ maxTours: 0, minVisits: undefined }));
}

export function applyProposal(problem: Problem, proposal: Proposal): Problem {
  const indexOf = (id: string): number => problem.reps.findIndex((rep) => rep.id === id);
  switch (proposal.kind) {
    case "window":
      return withCustomer(problem, proposal.customer, () => ({ windows: proposal.windows }));
    case "optionalVisit":
      return withCustomer(problem, proposal.customer, (customer) => ({
        minVisits: 0,
        maxVisits: mostVisits(customer),
      }));
    case "newRep": {
      const rep = repLike(problem.reps[indexOf(proposal.like)], proposal.rep);
      return withBase(problem, problem.reps.length, rep, proposal.site);
    }
    case "moveBase":
      return withBase(problem, indexOf(proposal.rep), problem.reps[indexOf(proposal.rep)], proposal.site);
    case "withoutRep":
      return withoutRep(problem, proposal.rep);
    case "longerDay":
      return withLongerDay(problem, proposal);
    case "extraDay":
      return withExtraDay(problem, proposal);
    case "nights":
      return withRep(problem, proposal.rep, () => ({
        overnight: { cost: proposal.cost, maxNights: proposal.maxNights },
      }));
    case "liftRule":
      return withRep(problem, proposal.rep, () => ({ [proposal.rule]: undefined }));
  }
}
