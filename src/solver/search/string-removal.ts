// Takes visits out of the plan: mostly strings of neighbouring stops (Christiaens and Vanden Berghe's SISR).
import type { DayTour } from "./day-tour";
import type { Ruin } from "./ruin";
import { changeNight, crossTours, emptyTour, forceIn, reverseStretch, swapTours, twoOpt, type Move } from "./moves";

const MOST_STRINGS = 3;
/** A string has up to this many stops, or this share of a long tour up to a most. */
const LONGEST_STRING = { stops: 8, share: 0.6, most: 24 };
/** How often a string spares some stops in its middle. */
const SPLIT_RATE = 0.5;

/** Each with its share of the attempts; the rest remove strings. */
const MOVES: { rate: number; move: Move }[] = [
  { rate: 0.2, move: crossTours(true) },
  { rate: 0.1, move: crossTours(false) },
  { rate: 0.12, move: forceIn },
  { rate: 0.04, move: reverseStretch },
  { rate: 0.03, move: twoOpt },
  { rate: 0.02, move: swapTours },
  { rate: 0.01, move: emptyTour },
  { rate: 0.06, move: changeNight },
];

function removeString(ruin: Ruin, tour: DayTour, through: number): void {
  const { random } = ruin;
  const longest = Math.min(
    tour.count,
    Math.max(LONGEST_STRING.stops, LONGEST_STRING.share * tour.count),
    LONGEST_STRING.most,
  );
  // Short strings are cheaper and more often accepted, so they are drawn more often.
  const length = 1 + Math.floor(random.next() ** 1.6 * longest);
  const isSplit = length > 1 && length < tour.count && random.next() < SPLIT_RATE;
  const kept = isSplit ? 1 + random.below(tour.count - length) : 0;
  const keptFrom = isSplit ? 1 + random.below(length - 1) : 0;
  const span = length + kept;
  const lowest = Math.max(1, through - span + 1);
  const first = lowest + random.below(Math.min(through, tour.count - span + 1) - lowest + 1);
  for (let offset = span - 1; offset >= 0; offset--)
    if (offset < keptFrom || offset >= keptFrom + kept) ruin.remove(tour, first + offset);
  ruin.plan.settle(tour);
}

/** From the tours nearest to the seed, one string each. */
function removeStrings(ruin: Ruin, seed: number): void {
  const near = ruin.neighbours[seed];
  for (let rank = -1, strings = 1 + ruin.random.below(MOST_STRINGS); rank < near.length && strings > 0; rank++) {
    const customer = rank < 0 ? seed : near[rank];
    const tour = ruin.tourOf(customer);
    if (!tour || ruin.plan.hasTouched(tour)) continue;
    removeString(ruin, tour, tour.positionOf(customer));
    strings--;
  }
}

function makeMove(ruin: Ruin, seed: number): boolean {
  let dice = ruin.random.next();
  for (const { rate, move } of MOVES) if ((dice -= rate) < 0) return move(ruin, seed);
  return false;
}

/** Ruins the plan near a customer, and leaves it within the rules. */
export function ruinAround(ruin: Ruin, seed: number): void {
  ruin.begin();
  if (!makeMove(ruin, seed)) removeStrings(ruin, seed);
  // A customer who keeps to one rep can go to another only with all visits at once.
  if (ruin.plan.instance.sameRep[seed] && ruin.removed.has(seed) && ruin.random.next() < 0.5)
    ruin.removeAllVisits(seed);
  ruin.mend();
}
