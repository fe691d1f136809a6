// The best simple way to get one more visit into a plan: between two stops, in place of a few in a row, in place of a
// whole tour, or on free days. Quick tests pick the candidates, and the model's checker has the last word.
import type { IndexedProblem } from "../../model/indexed";
import type { Tour, TourDraft } from "../../model/plan";
import { SLACK } from "../../model/problem";
import type { DayFrame } from "../../model/rep-day";
import { mayBeVisitedBy } from "../../model/rules";
import { scheduleTour, tidy } from "../../model/schedule";
import { earliestStart } from "../../model/timetable";
import type { Opening } from "./openings";
import type { Target } from "./target";

export interface Move {
  rep: string;
  day: number;
  instead: string[];
  gain: number;
  withNight: boolean;
}

/** The new visit comes after position `after`, and the tour goes on at position `before`. */
interface Candidate {
  opening: Opening;
  after: number;
  before: number;
  gain: number;
  withNight: boolean;
}

const MOST_STOPS_EXCHANGED = 3;
/** After this many, only insertions and whole tours are checked, as they are few and the reasons rest on them. */
const MOST_EXCHANGES_CHECKED = 6;

/** A tour with this much driving and visiting is too long to miss the break by leaving late or ending early. */
function breakOwed({ break: rule, from, to }: DayFrame, work: number): number {
  return rule && work > Math.max(rule.to - from, to - rule.from) + SLACK ? rule.duration : 0;
}

function candidatesIn(indexed: IndexedProblem, opening: Opening, target: Target): Candidate[] {
  const { load, repDay, tour, places, ready, due, driven, served, earned, isPinned } = opening;
  const { frame, clock, day } = repDay;
  const { duration } = target.customer;
  const [windows, earns] = [clock.starts(target.windows[day - 1], duration), repDay.earns(target.customer)];
  const end = places.length - 1;
  const onward: number[] = [];
  const candidates: Candidate[] = [];
  for (let after = 0; after < (tour?.staysOver ? end - 1 : end); after++) {
    const there = indexed.hours(places[after], target.place);
    const done = earliestStart(windows, ready[after] + there) + duration;
    if (done > frame.to + SLACK) continue;
    for (let before = after + 1; before <= end; before++) {
      const dropped = before - after - 1;
      if (dropped > 0 && isPinned[before - 2]) break;
      if (done > due[before] + SLACK || (dropped > MOST_STOPS_EXCHANGED && (after > 0 || before < end))) continue;
      const more = 1 - dropped;
      if (more > opening.visitsLeft || load.visits + more < Math.min(load.visits, load.rep.minVisits ?? 0)) continue;
      const drive = (onward[before] ??= indexed.hours(target.place, places[before]));
      const detour = there + drive - (driven[before] - driven[after]);
      const work = driven[end] + detour + served[end] + duration - (served[before - 1] - served[after]);
      if (!(done + drive <= due[before] + SLACK && work + breakOwed(frame, work) <= opening.longest + SLACK)) continue;
      const costs = tour ? repDay.driveCost(detour) : repDay.tourCost(detour);
      const gain = earns - costs - (earned[before - 1] - earned[after]);
      candidates.push({ opening, after, before, gain, withNight: false });
    }
  }
  return candidates;
}

/** There on one free day, and home on the next. */
function nightTrip(indexed: IndexedProblem, opening: Opening, { customer, place }: Target): Candidate[] {
  const { load, repDay, visitsLeft } = opening;
  const { overnight, maxTours = Infinity } = load.rep;
  if (!overnight?.maxNights || load.tours + 2 > maxTours || visitsLeft < 1) return [];
  const next = indexed.repDay(load.place, repDay.day + 1);
  const [out, back] = [indexed.hours(repDay.start, place), indexed.hours(place, next.end)];
  if (out + back > repDay.longestTour + next.longestTour) return [];
  const gain = repDay.earns(customer) - (repDay.tourCost(out + back, true) + next.tourCost(0));
  return [{ opening, after: 0, before: 1, gain, withNight: true }];
}

function checked(
  indexed: IndexedProblem,
  { opening, after, before, withNight }: Candidate,
  id: string,
): Move | undefined {
  const { load, tour, origin } = opening;
  const { day } = opening.repDay;
  const stops = opening.stops.map((stop) => stop.id);
  const instead = stops.splice(after, before - after - 1, id);
  const draft: TourDraft = { rep: load.rep.id, day, stops, staysOver: withNight || tour?.staysOver };
  const scheduled = [scheduleTour(indexed, draft, origin)];
  if (withNight) scheduled.push(scheduleTour(indexed, { rep: draft.rep, day: day + 1, stops: [] }, id));
  if (scheduled.some(({ faults }) => faults.length)) return undefined;
  const change = (measure: (tour: Tour) => number): number =>
    scheduled.reduce((sum, each) => sum + (each.tour ? measure(each.tour) : 0), tour ? -measure(tour) : 0);
  const moreHoursOn = (days: number[]): number =>
    change((each) => (days.includes(each.day) ? indexed.repDay(load.place, each.day).hoursOf(each) : 0));
  const isTouched = (days: number[]): boolean => days.includes(day) || (withNight && days.includes(day + 1));
  if (load.hoursLeft.some(({ days, max }) => isTouched(days) && moreHoursOn(days) > max + SLACK)) return undefined;
  return { rep: draft.rep, day, instead, gain: tidy(change((each) => each.value)), withNight };
}

/** Whether the visit fits in with nothing given up. */
export function canBeAdded(indexed: IndexedProblem, opening: Opening, target: Target): boolean {
  return candidatesIn(indexed, opening, target).some(
    (candidate) => candidate.before === candidate.after + 1 && checked(indexed, candidate, target.customer.id),
  );
}

/** Of the openings that the customer's days and reps allow, the `most` whose middle is closest. */
function nearest(
  { hours }: IndexedProblem,
  openings: Opening[],
  { customer, place, windows }: Target,
  most: number,
): Opening[] {
  const isAllowed = ({ repDay, load }: Opening): boolean =>
    windows[repDay.day - 1].length > 0 && mayBeVisitedBy(customer, load.rep);
  if (openings.length <= most) return openings.filter(isAllowed);
  const kept: { opening: Opening; away: number }[] = [];
  let [base, fromBase, farthest] = [-1, 0, Infinity];
  for (const opening of openings) {
    if (opening.load.place !== base) fromBase = hours((base = opening.load.place), place);
    // Most tours can be passed over by their base alone.
    if (fromBase - opening.middleFromBase > farthest || !isAllowed(opening)) continue;
    const away = hours(opening.middle, place);
    if (kept.length === most && away >= farthest) continue;
    let at = Math.min(kept.length, most - 1);
    for (; at > 0 && kept[at - 1].away > away; at--) kept[at] = kept[at - 1];
    kept[at] = { opening, away };
    if (kept.length === most) farthest = kept[most - 1].away;
  }
  return kept.map(({ opening }) => opening);
}

/** For a customer with no visit in the plan. Looks at no more than `most` openings. */
export function bestMove(indexed: IndexedProblem, openings: Opening[], target: Target, most: number): Move | undefined {
  const { customer, place } = target;
  const candidates: Candidate[] = [];
  for (const opening of nearest(indexed, openings, target, most)) {
    const { load, repDay, tour } = opening;
    if (repDay.maxReachHours < Infinity && !repDay.reaches(customer, indexed.hours(load.place, place))) continue;
    candidates.push(...candidatesIn(indexed, opening, target));
    const isFreeNext = (other: Opening): boolean =>
      other.load === load && other.repDay.day === repDay.day + 1 && !other.tour;
    if (!tour && load.rep.overnight && openings.some(isFreeNext))
      candidates.push(...nightTrip(indexed, opening, target));
  }
  let exchanges = 0;
  for (const candidate of candidates.sort((a, b) => b.gain - a.gain)) {
    const dropped = candidate.before - candidate.after - 1;
    if (dropped > 0 && dropped < candidate.opening.stops.length && ++exchanges > MOST_EXCHANGES_CHECKED) continue;
    const move = checked(indexed, candidate, customer.id);
    if (move) return move;
  }
  return undefined;
}
