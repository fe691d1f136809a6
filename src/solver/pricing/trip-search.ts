// Labels one day after another, and collects the trips that end at home above a threshold.
import type { Instance } from "../instance/instance";
import type { Shift } from "../instance/shifts";
import type { TripDay } from "../master/trips";
import { originLabels, valueAtDayEnd } from "./day-ends";
import { Labelling, type LabellingRules } from "./labelling";
import { IS_ORIGIN, NO_LABEL, type Labels } from "./labels";
import { BASE, driveKey, type Network } from "./network";

/** The days that a trip from a shift may take, in order. */
export type TripNetworks = { shift: Shift; network: Network }[];

export interface Ending {
  label: number;
  value: number;
}

export function labelFromBase(labels: Labels, network: Network, rules: LabellingRules): Labelling {
  labels.count = 0;
  const labelling = new Labelling(labels, network, rules);
  for (const origin of originLabels(labels, network, NO_LABEL, 0)) labelling.leave(origin, network.outward);
  return labelling;
}

function collectEndings(
  labels: Labels,
  network: Network,
  candidates: number[],
  threshold: number,
  endings: Ending[],
): void {
  for (const label of candidates) {
    const node = labels.node[label];
    const key = driveKey(node, BASE, (labels.flags[label] & IS_ORIGIN) !== 0);
    const charge = network.isCharged[node] ? (network.charges.get(key) ?? 0) : 0;
    const value = valueAtDayEnd(labels, network, label, network.homeward[node]) - charge;
    if (value > threshold) endings.push({ label, value });
  }
}

/** By node, the ways to end the day there that no other beats. After a night only value and memory matter. */
function nightsAway(
  labels: Labels,
  network: Network,
  survivors: number[],
  isHeuristic: boolean,
): Map<number, Ending[]> {
  const all = survivors.map((label) => ({ label, value: valueAtDayEnd(labels, network, label, 0) }));
  const nights = new Map<number, Ending[]>();
  for (const night of all.filter(({ value }) => value > -Infinity).sort((a, b) => b.value - a.value)) {
    const node = labels.node[night.label];
    const better = nights.get(node) ?? [];
    if (better.some(({ label }) => isHeuristic || !(labels.memory[label] & ~labels.memory[night.label]))) continue;
    nights.set(node, [...better, night]);
  }
  return nights;
}

/** Best first. `isComplete` is false if labelling ran out of time or room. */
export function searchTrips(
  instance: Instance,
  labels: Labels,
  days: TripNetworks,
  rules: LabellingRules,
): { endings: Ending[]; isComplete: boolean; bestByLength: number[] } {
  const endings: Ending[] = [];
  const bestByLength: number[] = [];
  const endDay = (network: Network, candidates: number[]): void => {
    const before = endings.length;
    collectEndings(labels, network, candidates, rules.threshold, endings);
    bestByLength.push(endings.slice(before).reduce((best, { value }) => Math.max(best, value), rules.threshold));
  };
  let labelling = labelFromBase(labels, days[0].network, rules);
  let isComplete = labelling.run();
  endDay(days[0].network, labelling.survivors);
  for (let day = 1; day < days.length && isComplete; day++) {
    const { network } = days[day];
    const nights = nightsAway(labels, days[day - 1].network, labelling.survivors, rules.isHeuristic);
    labelling = new Labelling(labels, network, rules);
    const mornings: number[] = [];
    for (const [node, ways] of nights) {
      const drives = Float64Array.from(network.customers, (to) => instance.hours(network.customers[node], to));
      const origins = ways.flatMap(({ label, value }) =>
        originLabels(labels, network, label, value - days[day - 1].shift.repDay.costPerNight),
      );
      for (const origin of origins) labelling.leave(origin, drives);
      mornings.push(...origins);
    }
    isComplete = labelling.run() && !labels.isFull;
    endDay(network, mornings.concat(labelling.survivors));
  }
  return { endings: endings.sort((a, b) => b.value - a.value), isComplete, bestByLength };
}

/** The best trips, passing over those that mostly repeat customers of better ones. */
export function variedTrips(labels: Labels, days: TripNetworks, endings: Ending[], most: number): TripDay[][] {
  const { customers, nodeOf } = days[0].network;
  const uses = new Uint16Array(nodeOf.length);
  const trips: TripDay[][] = [];
  for (const { label } of endings.slice(0, 40 * most)) {
    const stopsByDay = labels.stopsOf(label, customers);
    const stops = stopsByDay.flat();
    const overlap = stops.reduce((sum, customer) => sum + uses[customer], 0) / stops.length;
    if (overlap > (1 + most / 10) * Math.max(1, stops.length / 8)) continue;
    for (const customer of stops) uses[customer]++;
    trips.push(stopsByDay.map((dayStops, day) => ({ shift: days[day].shift, stops: dayStops })));
    if (trips.length === most) break;
  }
  return trips;
}
