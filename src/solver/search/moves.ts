// Moves that keep long parts of tours together, which removing and inserting single stops would hardly ever do.
// Each works near a seed customer, may leave tours too long for mending to trim, and says whether it did anything.
import { isOpenIn } from "../instance/shifts";
import { earliestStart } from "../instance/windows";
import type { DayTour } from "./day-tour";
import type { Ruin } from "./ruin";

export type Move = (ruin: Ruin, seed: number) => boolean;

/** A move takes the best of this many places, drawn from near the seed. */
const PLACES_TRIED = 3;
const LONGEST_REVERSAL = 9;

interface Place {
  tour: DayTour;
  after: number;
}

/** Among the places just before (or `mayFollow`) a neighbour of the seed in another tour, one that costs little. */
function cheapPlace(
  ruin: Ruin,
  seed: number,
  own: DayTour | undefined,
  mayFollow: boolean,
  costOf: (tour: DayTour, after: number) => number,
): Place | undefined {
  const { random } = ruin;
  const near = ruin.neighbours[seed];
  let best: Place | undefined;
  let bestCost = Infinity;
  for (let rank = random.below(3), tried = 0; rank < near.length && tried < PLACES_TRIED; rank += 1 + random.below(3)) {
    const tour = ruin.tourOf(near[rank]);
    if (!tour || tour === own) continue;
    const after = tour.positionOf(near[rank]) - (mayFollow ? random.below(2) : 1);
    const cost = costOf(tour, after);
    if (cost < Infinity) tried++;
    if (!(cost < bestCost)) continue;
    best = { tour, after };
    bestCost = cost;
  }
  return best;
}

/** The extra driving and the lateness if two tours go on along each other's way after these positions. */
function crossingCost({ plan }: Ruin, one: DayTour, afterOne: number, other: DayTour, afterOther: number): number {
  const there = plan.instance.hours(one.path[afterOne], other.path[afterOther + 1]);
  const back = plan.instance.hours(other.path[afterOther], one.path[afterOne + 1]);
  const lateness = Math.max(
    0,
    one.ready[afterOne] + there - other.latest[afterOther + 1],
    other.ready[afterOther] + back - one.latest[afterOne + 1],
  );
  return there + back - one.drive[afterOne] - other.drive[afterOther] + lateness;
}

/** Two tours that pass each other at about the same time swap their ends, or the stretches until they meet again. */
export const crossTours =
  (crossesBack: boolean): Move =>
  (ruin, seed) => {
    const one = ruin.tourOf(seed);
    if (!one) return false;
    const afterOne = one.positionOf(seed);
    const place = cheapPlace(ruin, seed, one, false, (tour, after) => crossingCost(ruin, one, afterOne, tour, after));
    if (!place) return false;
    const { tour: other, after: afterOther } = place;
    let fromOne = one.count - afterOne;
    let fromOther = other.count - afterOther;
    let least = Infinity;
    for (let given = 0; crossesBack && afterOne + given <= one.count; given++)
      for (let taken = Math.max(1, given - 2); taken <= Math.min(other.count - afterOther, given + 2); taken++) {
        const cost = crossingCost(ruin, one, afterOne + given, other, afterOther + taken);
        if (!(cost < least) || ruin.random.next() < 0.3) continue;
        fromOne = given;
        fromOther = taken;
        least = cost;
      }
    const tailOne = ruin.cutAfter(one, afterOne);
    const tailOther = ruin.cutAfter(other, afterOther);
    ruin.append(one, tailOther.slice(0, fromOther).concat(tailOne.slice(fromOne)));
    ruin.append(other, tailOne.slice(0, fromOne).concat(tailOther.slice(fromOther)));
    return true;
  };

/** Puts the seed next to a neighbour, whatever has to go for it. */
export const forceIn: Move = (ruin, seed) => {
  const { hours, duration } = ruin.plan.instance;
  const own = ruin.tourOf(seed);
  const place = cheapPlace(ruin, seed, own, true, ({ shift, path, ready, drive, latest }, after) => {
    if (!isOpenIn(shift, seed)) return Infinity;
    const driveIn = hours(path[after], seed);
    const driveOut = hours(seed, path[after + 1]);
    const end = earliestStart(shift.windows, seed, ready[after] + driveIn) + duration[seed];
    return driveIn + driveOut - drive[after] + Math.max(0, end + driveOut - latest[after + 1]);
  });
  if (!place) return false;
  if (own) {
    ruin.remove(own, own.positionOf(seed));
    ruin.plan.settle(own);
  }
  ruin.append(place.tour, [seed].concat(ruin.cutAfter(place.tour, place.after)));
  ruin.spared = seed;
  return true;
};

export const reverseStretch: Move = (ruin, seed) => {
  const tour = ruin.tourOf(seed);
  if (!tour || tour.count < 3) return false;
  const tail = ruin.cutAfter(tour, Math.min(tour.positionOf(seed), tour.count - 1) - 1);
  const length = 2 + ruin.random.below(Math.min(LONGEST_REVERSAL, tail.length) - 1);
  ruin.append(tour, tail.slice(0, length).reverse().concat(tail.slice(length)));
  return true;
};

/** Joins the seed to a neighbour in the same tour, by driving the stops between them the other way round. */
export const twoOpt: Move = (ruin, seed) => {
  const { random, neighbours, plan } = ruin;
  const tour = ruin.tourOf(seed);
  if (!tour || tour.count <= LONGEST_REVERSAL) return false;
  const { path, drive, positions } = tour;
  const near = neighbours[seed];
  let [first, last, least] = [0, 0, Infinity];
  for (
    let rank = random.below(3), tried = 0;
    rank < near.length && rank < 12 && tried < PLACES_TRIED;
    rank += 1 + random.below(2)
  ) {
    const [own, other] = [positions[seed], positions[near[rank]]];
    if (other > tour.count || path[other] !== near[rank] || Math.abs(own - other) < 3) continue;
    tried++;
    const side = random.below(2);
    const [from, to] = [Math.min(own, other) + side, Math.max(own, other) + side - 1];
    const cost =
      plan.instance.hours(path[from - 1], path[to]) +
      plan.instance.hours(path[from], path[to + 1]) -
      drive[from - 1] -
      drive[to];
    if (cost < least) [first, last, least] = [from, to, cost];
  }
  if (least === Infinity) return false;
  const tail = ruin.cutAfter(tour, first - 1);
  ruin.append(
    tour,
    tail
      .slice(0, last - first + 1)
      .reverse()
      .concat(tail.slice(last - first + 1)),
  );
  return true;
};

/** Gives a tour to another day, or to the rep of a neighbour. */
export const swapTours: Move = (ruin, seed) => {
  const { plan, random, neighbours } = ruin;
  const one = ruin.tourOf(seed);
  if (!one || neighbours[seed].length === 0) return false;
  const { rep } = ruin.tourOf(random.pick(neighbours[seed])) ?? random.pick(plan.tours);
  const other = random.pick(plan.toursOfRep[rep.index]);
  if (other === one || (other.shift === one.shift && !other.shift.next)) return false;
  const stopsOfOne = ruin.cutAfter(one, 0);
  ruin.append(one, ruin.cutAfter(other, 0));
  ruin.append(other, stopsOfOne);
  return true;
};

/** Frees a day anywhere, so that it can be spent near the seed. */
export const emptyTour: Move = (ruin) => {
  const tour = ruin.random.pick(ruin.plan.tours);
  ruin.cutAfter(tour, 0);
  ruin.append(tour, []);
  return true;
};

/** The nights in a row if the rep stays over after this tour. */
export function nightsInARow(tour: DayTour): number {
  let nights = 1;
  for (let day = tour.preceding; day?.staysOver; day = day.preceding) nights++;
  for (let day = tour.following; day?.staysOver; day = day.following) nights++;
  return nights;
}

/** Gives up a night away, or adds one: at the seed, or where the tour is at some point. */
export const changeNight: Move = (ruin, seed) => {
  const { plan, random } = ruin;
  const tour = random.pick(plan.tours);
  const { following } = tour;
  if (!following || nightsInARow(tour) > tour.rep.maxNights) return false;
  if (tour.staysOver && random.next() < 0.5) {
    ruin.setNight(tour, false);
    return true;
  }
  const nextDay = ruin.cutAfter(following, 0);
  if (plan.freeDays(seed) & tour.dayBit && random.next() < 0.5) {
    ruin.cutAfter(tour, 0);
    ruin.append(tour, [seed]);
    ruin.append(following, []);
  } else {
    const tail = ruin.cutAfter(tour, 1 + random.below(tour.count));
    ruin.append(following, random.next() < 0.5 ? tail : nextDay.slice(random.below(nextDay.length)));
  }
  ruin.setNight(tour, true);
  return true;
};
