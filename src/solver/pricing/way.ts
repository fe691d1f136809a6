// A label on its way to the next node. Its figures travel in one shared array, because numbers that are passed to a
// function as arguments are allocated, and labelling would spend a fifth of its time on that.
import { SCHEDULING_SLACK } from "../../model/problem";
import type { FrameBreak } from "../../model/rep-day";
import type { Labels } from "./labels";
import type { Network } from "./network";

export const WAY_DRIVE = 0;
/** With the drive paid and the prize earned. */
export const WAY_VALUE = 1;
export const WAY_ARRIVAL = 2;
export const WAY_LENGTH = 3;
export const WAY_LATEST_DEPART = 4;

export const way = new Float64Array(5);

/** Sets the times on arrival after the drive. */
export function driveOn(labels: Labels, parent: number): void {
  way[WAY_ARRIVAL] = labels.ready[parent] + way[WAY_DRIVE];
  way[WAY_LENGTH] = labels.length[parent] + way[WAY_DRIVE];
  way[WAY_LATEST_DEPART] = labels.latestDepart[parent];
}

/** The same with the break taken on the way in one of its windows, and paid for. False if that window is over. */
export function driveOnWithBreak(labels: Labels, network: Network, parent: number, window: number): boolean {
  const { windows, duration } = network.break as FrameBreak;
  const { from, to } = windows[window];
  if (labels.ready[parent] > to + SCHEDULING_SLACK) return false;
  driveOn(labels, parent);
  const pause = Math.max(0, from - way[WAY_LATEST_DEPART] - way[WAY_LENGTH]) + duration;
  way[WAY_VALUE] -= network.breakCost + network.hourRate * pause;
  way[WAY_ARRIVAL] = Math.max(way[WAY_ARRIVAL], from) + duration;
  way[WAY_LENGTH] += pause;
  way[WAY_LATEST_DEPART] = Math.min(way[WAY_LATEST_DEPART], to - labels.length[parent]);
  return true;
}
