// Labels one day after another, and collects the trips that end at home above a threshold.
import type { Instance } from "../instance/instance";
import type { Shift } from "../instance/shifts";
import type { TripDay } from "../master/trips";
import { originLabels, valueAtDayEnd } from "./day-ends";
import { IS_ORIGIN, NO_LABEL, type Labels } from "./labels";
import { BASE, driveKey, type Network } from "./network";

/** The days that a trip from a shift may take, in order. */
export type TripNetworks = { shift: Shift; network: Network }[];

export interface Ending {
  label: number;
  value: number;
}

/** Exact or heuristic. */
export interface DayLabelling {
  leave(origin: number, drives: Float64Array): void;
  /** False if it ran out of time or room. */
  run(): boolean;
  survivors: number[];
}

/** Empties the store, and begins the day where its shift starts. */
export function fromStart<Kind extends DayLabelling>(labels: Labels, network: Network, labelling: Kind): Kind {
  labels.count = 0;
  for (const origin of originLabels(labels, network, NO_LABEL, 0)) labelling.leave(origin, network.outward);
  return labelling;
}

/** Tours that end at the same customer at about the same time are much alike. */
const ENDINGS_BY_NODE = 4;

/** The best way home from each node in each part of the day. */
function endingsOf(labels: Labels, network: Network, candidates: number[], threshold: number): Ending[] {
  const { nodeCount, from, to, isCharged, charges, homeward } = network;
  const values = new Float64Array(nodeCount * ENDINGS_BY_NODE).fill(threshold);
  const best = new Int32Array(values.length).fill(NO_LABEL);
  for (const label of candidates) {
    const node = labels.node[label];
    const slot =
      node * ENDINGS_BY_NODE + ((((labels.ready[label] - from) / (to - from + 1e-3)) ** 3 * ENDINGS_BY_NODE) | 0);
    if (labels.value[label] <= values[slot] && !isCharged[node]) continue;
    const charge = isCharged[node]
      ? (charges.get(driveKey(node, BASE, (labels.flags[label] & IS_ORIGIN) !== 0)) ?? 0)
      : 0;
    const value = valueAtDayEnd(labels, network, label, homeward[node]) - charge;
    if (!(value > values[slot])) continue;
    values[slot] = value;
    best[slot] = label;
  }
  return Array.from(best, (label, slot) => ({ label, value: values[slot] })).filter(({ label }) => label !== NO_LABEL);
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
  rules: { threshold: number; isHeuristic: boolean; labelling: (network: Network) => DayLabelling },
): { endings: Ending[]; isComplete: boolean; bestByLength: number[] } {
  const endings: Ending[] = [];
  const bestByLength: number[] = [];
  const endDay = (network: Network, candidates: number[]): void => {
    const found = endingsOf(labels, network, candidates, rules.threshold);
    endings.push(...found);
    bestByLength.push(found.reduce((best, { value }) => Math.max(best, value), rules.threshold));
  };
  let labelling = fromStart(labels, days[0].network, rules.labelling(days[0].network));
  let isComplete = labelling.run();
  endDay(days[0].network, labelling.survivors);
  for (let day = 1; day < days.length && isComplete; day++) {
    const { network } = days[day];
    const nights = nightsAway(labels, days[day - 1].network, labelling.survivors, rules.isHeuristic);
    labelling = rules.labelling(network);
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
