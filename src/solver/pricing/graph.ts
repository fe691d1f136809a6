// The customers that a rep can get to and the drives between them that can be part of a tour.
import { SCHEDULING_SLACK } from "../../model/problem";
import type { Instance, RepRules } from "../instance/instance";
import { isOpenIn } from "../instance/shifts";
import { ArcList, type Arcs } from "./arcs";

/** Customers as the nodes of a graph. All arrays are by node. */
export interface Nodes {
  customers: Int32Array;
  /** No visit starts earlier or later than these, on any day. */
  earliest: Float64Array;
  latest: Float64Array;
}

/**
 * By customer, a time that no way from the base (or to it) beats. Where a detour may be shorter than the direct drive,
 * this runs Dijkstra's algorithm up to half a day: a customer who is farther both ways fits no day tour anyway.
 */
function leastTimes(instance: Instance, rep: RepRules, isOutward: boolean): Float64Array {
  const { customerCount, duration } = instance;
  const hours = isOutward ? instance.hours : (from: number, to: number): number => instance.hours(to, from);
  const times = Float64Array.from({ length: customerCount }, (_, customer) => hours(rep.base, customer));
  if (instance.isMetric) return times;
  const horizon = (rep.to - rep.from) / 2 + 2 * SCHEDULING_SLACK;
  const open = Array.from(times.keys()).filter((customer) => rep.mayVisit[customer]);
  while (open.length > 0) {
    let nearest = 0;
    for (let k = 1; k < open.length; k++) if (times[open[k]] < times[open[nearest]]) nearest = k;
    const [via] = open.splice(nearest, 1);
    if (times[via] > horizon) break;
    const leaving = times[via] + duration[via];
    for (const other of open)
      if (times[other] > leaving) times[other] = Math.min(times[other], leaving + hours(via, other));
  }
  return times.map((time) => Math.min(time, horizon));
}

/** Nearest first. A rep with nights may be anywhere in the morning and in the evening. */
export function reachableNodes(instance: Instance, rep: RepRules): Nodes {
  const { customerCount, duration, hours } = instance;
  const shifts = instance.shifts.filter((shift) => shift.rep === rep);
  const none = new Float64Array(customerCount);
  const [out, back] =
    rep.maxNights > 0 ? [none, none] : [leastTimes(instance, rep, true), leastTimes(instance, rep, false)];
  const nodes: { customer: number; earliest: number; latest: number; distance: number }[] = [];
  for (let customer = 0; customer < customerCount; customer++) {
    let [opens, closes] = [Infinity, -Infinity];
    for (const shift of shifts) {
      if (!isOpenIn(shift, customer)) continue;
      opens = Math.min(opens, shift.windows.from[shift.windows.first[customer]]);
      closes = Math.max(closes, shift.windows.to[shift.windows.first[customer + 1] - 1]);
    }
    const earliest = Math.max(opens, rep.from + out[customer]);
    const latest = Math.min(closes, rep.to - back[customer] - duration[customer]);
    const isTooLong = out[customer] + duration[customer] + back[customer] > rep.maxDailyHours + SCHEDULING_SLACK;
    if (earliest <= latest + SCHEDULING_SLACK && !isTooLong)
      nodes.push({ customer, earliest, latest, distance: Math.min(hours(rep.base, customer), Number.MAX_VALUE) });
  }
  nodes.sort((a, b) => a.distance - b.distance);
  return {
    customers: Int32Array.from(nodes, (node) => node.customer),
    earliest: Float64Array.from(nodes, (node) => node.earliest),
    latest: Float64Array.from(nodes, (node) => node.latest),
  };
}

/** Shared, so that its buffers grow only once. */
const arcList = new ArcList();

export class Graph {
  private backward: Arcs | undefined;

  private constructor(
    readonly nodes: Nodes,
    /** By node. */
    readonly duration: Float64Array,
    private readonly daySpan: number,
    readonly arcs: Arcs,
  ) {}

  /** All usable drives between the first `count` nodes. */
  static between(instance: Instance, rep: RepRules, nodes: Nodes, count: number): Graph {
    const customers = nodes.customers.subarray(0, count);
    const { earliest, latest } = nodes;
    const duration = Float64Array.from(customers, (customer) => instance.duration[customer]);
    for (let tail = 0; tail < customers.length; tail++) {
      const ready = earliest[tail] + duration[tail] - SCHEDULING_SLACK;
      for (let head = 0; head < customers.length; head++) {
        if (head === tail || ready > latest[head]) continue;
        const drive = instance.hours(customers[tail], customers[head]);
        if (ready + drive <= latest[head]) arcList.add(tail, head, drive);
      }
    }
    const daySpan = rep.to - rep.from;
    return new Graph({ customers, earliest, latest }, duration, daySpan, arcList.finish(duration, daySpan));
  }

  get backwardArcs(): Arcs {
    return (this.backward ??= arcList.addReversed(this.arcs).finish(this.duration, this.daySpan));
  }

  /** `isKept` is by backward arc. */
  keeping(isKept: Uint8Array): Graph {
    const arcs = arcList.addReversed(this.backwardArcs, isKept).finish(this.duration, this.daySpan);
    return new Graph(this.nodes, this.duration, this.daySpan, arcs);
  }
}
