// Where to base one more rep, and where to move a base. A rough greedy week ranks the sites; the solver judges them.
import { LIMITS, type Customer, type Rep } from "../../model/problem";
import { RepDay } from "../../model/rep-day";
import { mayBeVisitedBy, mostVisits, workingDays } from "../../model/rules";
import { timeMargins } from "../../model/timetable";
import type { ClockWindow } from "../../model/work-clock";
import type { Proposal, Site } from "../advice";
import { hasNoQuota } from "../why-not/target";
import { repLike } from "./apply-proposal";
import type { Question, Study } from "./study";

/** How many sites are ranked: for a new rep, for all moves together, and for each move at least. */
const SITES_RANKED = { newRep: 400, allMoves: 1200, eachMove: 24 };
/** A base moves to one of this many nearest customers. */
const MOVE_RANGE = 400;
const CUSTOMERS_NEAR_SITE = 90;
/** Hours. Sites that lie closer than this to a better one are tried last. */
const SITE_SPACING = 0.3;
/** What another rep can make of the time that a visit frees, as a share of its margin. */
const FREED_SHARE = 0.4;

interface Prize {
  customer: Customer;
  place: number;
  /** The most that a visit can add: where another rep makes it now, only what it saves that rep. */
  most: number;
  /** By day, once they are needed. They are the same from every site. */
  windows: ClockWindow[][];
}

function prizesFor({ indexed, visits }: Study, rep: Rep): Prize[] {
  return [...indexed.customers.values()]
    .filter(({ customer }) => !customer.meeting && mayBeVisitedBy(customer, rep))
    .filter(({ customer }) => mostVisits(customer) > 0 && customer.windows?.length !== 0)
    .map(({ customer, place }) => {
      const visit = visits.get(customer.id);
      const most = visit && visit.rep !== rep.id ? visit.detourCost + FREED_SHARE * visit.earns : Infinity;
      return { customer, place, most, windows: [] };
    });
}

/** Always drives on to the visit that earns most for its time, and takes it out of `pool`. */
function greedyDay(study: Study, repDay: RepDay, pool: Prize[]): number {
  const { day, clock, longestTour } = repDay;
  const hours = (from: number, to: number): number => (from === to ? 0 : study.hours(from, to));
  const options = pool.map((prize) => ({
    prize,
    windows: (prize.windows[day] ??= hasNoQuota(prize.customer, day) ? [] : repDay.visitWindows(prize.customer)),
    earns: Math.min(repDay.earns(prize.customer), prize.most),
    back: hours(prize.place, repDay.end),
  }));
  // What is left of the day.
  const rest = { clock, frame: { ...repDay.frame } };
  let [at, back, value] = [repDay.start, 0, -repDay.tourCost(0)];
  for (let visits = 0; visits < repDay.maxVisits; visits++) {
    let best: { index: number; rate: number; gain: number; done: number; drive: number } | undefined;
    for (const [index, { prize, windows, earns, back: onward }] of options.entries()) {
      const drive = hours(at, prize.place);
      const gain = earns - repDay.driveCost(drive + onward - back);
      if (!(gain > 0)) continue;
      const [, done] = timeMargins(rest, [{ drive, windows, duration: prize.customer.duration }], onward).ready;
      const rate = gain / (done - rest.frame.from + 0.1);
      if (done + onward <= rest.frame.to && rate > (best?.rate ?? 0)) best = { index, rate, gain, done, drive };
    }
    if (!best) break;
    pool.splice(best.index, 1);
    const [taken] = options.splice(best.index, 1);
    rest.frame.from = best.done;
    rest.frame.to = Math.min(rest.frame.to, best.done - taken.prize.customer.duration - best.drive + longestTour);
    [at, back, value] = [taken.prize.place, taken.back, value + best.gain];
  }
  return Math.max(0, value);
}

function greedyWeek(study: Study, rep: Rep, site: number, prizes: Prize[]): number {
  const { problem } = study.indexed;
  const days = workingDays(problem, rep)
    .slice(0, rep.maxTours)
    .map((day) => new RepDay(problem, rep, site, day));
  const farthest = Math.max(...days.map(({ maxReachHours, longestTour }) => Math.min(maxReachHours, longestTour)));
  const pool = prizes
    .map((prize) => ({ prize, back: prize.place === site ? 0 : study.hours(prize.place, site) }))
    .filter(({ back }) => back <= farthest)
    .sort((a, b) => a.back - b.back)
    .slice(0, CUSTOMERS_NEAR_SITE)
    .map(({ prize }) => prize);
  return days.reduce((sum, repDay) => sum + greedyDay(study, repDay, pool), 0);
}

/** At most `most` items, evenly spread over the list. */
function sample<Item>(items: Item[], most: number): Item[] {
  const step = Math.max(1, items.length / most);
  return Array.from({ length: Math.min(items.length, Math.floor(most)) }, (_, k) => items[Math.floor(k * step)]);
}

function ranked(study: Study, sites: [number, Site][], score: (site: number) => number): [number, Site][] {
  const scores = new Map(sites.map(([place]) => [place, score(place)]));
  const [apart, close]: [number, Site][][] = [[], []];
  for (const site of [...sites].sort(([a], [b]) => (scores.get(b) ?? 0) - (scores.get(a) ?? 0))) {
    (apart.some(([other]) => study.hours(other, site[0]) < SITE_SPACING) ? close : apart).push(site);
  }
  return [...apart, ...close];
}

/** "R9" after "R8", and "4" after "3". */
function freeId(reps: Rep[]): string {
  const stem = /^(.*?)\d+$/.exec(reps[reps.length - 1].id)?.[1] ?? "";
  let number = reps.length + 1;
  while (reps.some(({ id }) => id.toLowerCase() === `${stem}${number}`.toLowerCase())) number++;
  return `${stem}${number}`;
}

/** The new rep works like the first of those who work the most days. */
export function newRepQuestions(study: Study): Question[] {
  const { problem } = study.indexed;
  const tours = (rep: Rep): number => Math.min(workingDays(problem, rep).length, rep.maxTours ?? Infinity);
  const [like] = [...problem.reps].sort((a, b) => tours(b) - tours(a));
  const sites = study.candidates.size ? [...study.candidates] : sample([...study.customerSites], SITES_RANKED.newRep);
  if (!like || problem.reps.length >= LIMITS.reps || sites.length === 0) return [];
  const rep = repLike(like, freeId(problem.reps));
  const proposals = (): Proposal[] => {
    const prizes = prizesFor(study, rep);
    const best = ranked(study, sites, (site) => greedyWeek(study, rep, site, prizes));
    return best.map(([, site]) => ({ kind: "newRep", rep: rep.id, like: like.id, site }));
  };
  return [{ proposals, weight: 12 }];
}

export function moveQuestions(study: Study): Question[] {
  const { reps } = study.indexed;
  const most = Math.max(SITES_RANKED.eachMove, SITES_RANKED.allMoves / reps.size);
  return [...reps.values()].map(({ rep, place }) => ({
    weight: 5,
    proposals() {
      const nearest = [...study.customerSites]
        .map((site) => ({ site, hours: study.hours(place, site[0]) }))
        .filter(({ hours }) => hours > 0)
        .sort((a, b) => a.hours - b.hours || 0)
        .slice(0, MOVE_RANGE);
      const sites = [...study.candidates, ...sample(nearest, most).map(({ site }) => site)];
      const prizes = prizesFor(study, rep);
      const best = ranked(study, sites, (site) => greedyWeek(study, rep, site, prizes));
      return best.map(([, site]) => ({ kind: "moveBase", rep: rep.id, site }));
    },
  }));
}
