// Finds the best partial tours of one day, in the order of time buckets (after Sadykov, Uchoa and Pessoa).
// An arc is tried only when the clock has come to the bucket in which it arrives. By then the better ways to its head
// are known, so one comparison turns most arcs away for a whole cell of labels.
import { SCHEDULING_SLACK } from "../../model/problem";
import { lowestBit } from "../instance/day-masks";
import { earliestStart } from "../instance/windows";
import { TICKS } from "./arcs";
import { Cells } from "./cells";
import { IS_EXTENDED, IS_ORIGIN, NO_LABEL, OWES_BREAK, type Labels } from "./labels";
import { BASE, driveKey, type Network } from "./network";
import { bucketRate, type BucketTable } from "./completion-bounds";

export interface LabellingRules {
  /** A power of two, up to the number of ticks. */
  buckets: number;
  /** Compares labels by time and value alone, and keeps about one in each bucket. */
  isHeuristic: boolean;
  allowsCycles?: boolean;
  /** Labels that cannot end above the threshold, by these completion bounds, are dropped. */
  bounds?: BucketTable;
  threshold: number;
  /** Labels beyond this share of the day are not made. */
  share: number;
  /** On the clock of `performance.now`. */
  deadline: number;
  /** Set to 1 for each arc that a label within the bounds may take. */
  usedArcs?: Uint8Array;
}

/** A heuristic label turns away all that are worth less and ready up to this many buckets sooner. */
const HEURISTIC_REACH = 2;
export class Labelling {
  private readonly cells: Cells;
  /** `[node * (buckets + 1) + k]`: the node's first arc that moves the clock by k buckets or more. */
  private readonly rings: Int32Array;
  /** By cell: the highest value with which a label got there, before the cuts at its node. */
  private readonly arrivals: Float64Array;
  /** By cell: a floor that takes effect when the clock comes to it. */
  private readonly comingFloors: Float64Array;
  /** By node: the soonest that a label made from now on can be ready, and a value at which it is surely dominated. */
  private readonly soonest: Float64Array;
  private readonly floor: Float64Array;
  /** By node: what a label must be worth on arrival, before the prize, to be of use now; and by the bounds alone. */
  private readonly entry: Float64Array;
  private readonly boundEntry: Float64Array;
  /** By node: the label being extended, if that may not go there. */
  private readonly barredFor: Int32Array;
  private readonly passedArcs: Int32Array;
  private readonly buckets: number;
  private readonly rate: number;
  private readonly lastReady: number;
  private readonly countsLength: boolean;
  /** Without it, a label is barred from every customer on its path. */
  private readonly hasMemory: boolean;
  private bucket = 0;
  private isBucketDone = true;
  private hasGivenUp = false;

  /** The labels that were not dominated when their bucket's turn came. */
  readonly survivors: number[] = [];

  constructor(
    private readonly labels: Labels,
    private readonly network: Network,
    private readonly rules: LabellingRules,
  ) {
    const { nodeCount, from, to } = network;
    const { buckets } = rules;
    this.buckets = buckets;
    this.rate = bucketRate(network, buckets);
    this.lastReady = from + rules.share * (to - from) + SCHEDULING_SLACK;
    this.countsLength = network.maxHours < Infinity || network.hourRate > 0;
    this.hasMemory = !rules.isHeuristic || rules.allowsCycles === true;
    this.cells = new Cells(labels, network, buckets, rules.isHeuristic);
    this.rings = ringsOf(network, buckets);
    this.arrivals = new Float64Array(nodeCount * buckets).fill(-Infinity);
    this.comingFloors = new Float64Array(nodeCount * buckets).fill(-Infinity);
    this.soonest = new Float64Array(nodeCount).fill(-Infinity);
    this.floor = new Float64Array(nodeCount).fill(-Infinity);
    this.entry = new Float64Array(nodeCount);
    this.boundEntry = new Float64Array(nodeCount);
    this.barredFor = new Int32Array(nodeCount).fill(NO_LABEL);
    this.passedArcs = new Int32Array(nodeCount);
  }

  /** Starts the day at an origin label. `drives` are those from its place, by node. */
  leave(origin: number, drives: Float64Array): void {
    const { labels, network } = this;
    if (this.isOverrun()) return;
    const tail = labels.node[origin];
    if (tail !== BASE) this.bar(origin, true);
    for (let node = 0; node < network.nodeCount; node++) {
      if (this.barredFor[node] === origin || drives[node] === Infinity) continue;
      const charge = network.isCharged[node] ? (network.charges.get(driveKey(tail, node, tail !== BASE)) ?? 0) : 0;
      const value = labels.value[origin] + network.prize[node] - network.driveRate * drives[node] - charge;
      if (value > -Infinity) this.extend(origin, node, drives[node], value);
    }
  }

  /** False if it ran out of time or room. */
  run(): boolean {
    const { nodeCount } = this.network;
    for (const last = this.bucketOf(this.lastReady); this.bucket <= last; this.bucket++) {
      this.setEntries();
      for (let tail = 0; tail < nodeCount; tail++) {
        this.extendEarlierCells(tail);
        if (tail % 64 === 63 && this.isOverrun()) return false;
      }
      do {
        // A short drive and visit may stay within the bucket.
        this.isBucketDone = true;
        for (let node = 0; node < nodeCount; node++) this.settleCell(node);
        if (this.isOverrun()) return false;
      } while (!this.isBucketDone);
      this.cells.closeBucket();
    }
    return !this.hasGivenUp;
  }

  /** By cell, the highest value with which a label got there or earlier. */
  reached(): BucketTable {
    const { arrivals, buckets } = this;
    for (let row = 0; row < arrivals.length; row += buckets)
      for (let cell = row + 1; cell < row + buckets; cell++)
        if (arrivals[cell] < arrivals[cell - 1]) arrivals[cell] = arrivals[cell - 1];
    return { buckets, figures: arrivals };
  }

  private isOverrun(): boolean {
    return (this.hasGivenUp ||= this.labels.isFull || performance.now() > this.rules.deadline);
  }

  private bucketOf(ready: number): number {
    return ((ready - this.network.from) * this.rate) | 0;
  }

  private neededIn(cell: number): number {
    const { bounds, threshold } = this.rules;
    return bounds ? threshold - bounds.figures[cell] : -Infinity;
  }

  private setEntries(): void {
    const { soonest, floor, entry, boundEntry, buckets, bucket } = this;
    const { nodeCount, windows, duration, prize, from } = this.network;
    const now = from + bucket / this.rate - 1e-9;
    for (let node = 0; node < nodeCount; node++) {
      floor[node] = Math.max(floor[node], this.comingFloors[node * buckets + bucket]);
      soonest[node] = earliestStart(windows, node, now - duration[node]) + duration[node];
      if (soonest[node] > this.lastReady || prize[node] === -Infinity) {
        entry[node] = boundEntry[node] = Infinity;
        continue;
      }
      boundEntry[node] = this.neededIn(node * buckets + Math.max(bucket, this.bucketOf(soonest[node]))) - prize[node];
      entry[node] = Math.max(boundEntry[node], floor[node] - prize[node]);
    }
  }

  /** Takes the arcs that lead from the tail's closed cells into the present bucket. */
  private extendEarlierCells(tail: number): void {
    const { rings, bucket } = this;
    const { tops } = this.cells;
    const present = tail * this.buckets + bucket;
    const ring = tail * (this.buckets + 1);
    for (let back = 1; back <= bucket; back++) {
      if (tops[present - back] === -Infinity) continue;
      const passed = this.sieve(tail, rings[ring + back], rings[ring + back + 1], tops[present - back]);
      if (passed === 0) continue;
      for (let label = this.cells.heads[present - back]; label !== NO_LABEL; label = this.labels.next[label])
        if (!this.extendAlongPassed(label, passed)) break;
    }
  }

  /** Lists the arcs that a label of this value can usefully take, and returns their number. */
  private sieve(tail: number, firstArc: number, endArc: number, value: number): number {
    const { entry, passedArcs, network } = this;
    const { head, drive } = network.arcs;
    const { driveRate } = network;
    const { usedArcs } = this.rules;
    let passed = 0;
    if (network.isCharged[tail]) for (let arc = firstArc; arc < endArc; arc++) passedArcs[passed++] = arc;
    else
      for (let arc = firstArc; arc < endArc; arc++)
        if (value - driveRate * drive[arc] > entry[head[arc]]) passedArcs[passed++] = arc;
    if (usedArcs)
      for (let arc = firstArc; arc < endArc; arc++)
        if (value - driveRate * drive[arc] > this.boundEntry[head[arc]]) usedArcs[arc] = 1;
    return passed;
  }

  /** False if the label is worth too little for all of them, as the rest of its cell then is too. */
  private extendAlongPassed(label: number, passed: number): boolean {
    const { entry, passedArcs, labels, network } = this;
    const { head, drive } = network.arcs;
    const tail = labels.node[label];
    let isOfUse = false;
    for (let k = 0; k < passed; k++) {
      const arc = passedArcs[k];
      const node = head[arc];
      let value = labels.value[label] - network.driveRate * drive[arc];
      if (network.isCharged[tail] && network.isCharged[node])
        value -= network.charges.get(driveKey(tail, node, false)) ?? 0;
      if (!(value > entry[node])) continue;
      if (!isOfUse) this.bar(label, false);
      isOfUse = true;
      if (this.barredFor[node] !== label) this.extend(label, node, drive[arc], value + network.prize[node]);
    }
    return isOfUse;
  }

  /** Admits the new labels of the node's present cell, and takes the arcs that stay within the bucket. */
  private settleCell(node: number): void {
    const { labels, cells, network, buckets, comingFloors } = this;
    const { isHeuristic } = this.rules;
    const cell = node * buckets + this.bucket;
    if (cells.heads[cell] === NO_LABEL) return;
    cells.weed(node);
    const ring = node * (buckets + 1);
    const passed = this.sieve(node, this.rings[ring], this.rings[ring + 1], cells.tops[cell]);
    for (let label = cells.heads[cell]; label !== NO_LABEL; label = labels.next[label]) {
      if (labels.flags[label] & IS_EXTENDED) continue;
      labels.flags[label] |= IS_EXTENDED;
      this.survivors.push(label);
      if (passed > 0) this.extendAlongPassed(label, passed);
      const sureFrom = labels.sureFrom(label, network, isHeuristic);
      if (sureFrom > network.to || this.bucketOf(sureFrom) + 1 >= buckets) continue;
      const later = node * buckets + this.bucketOf(sureFrom) + 1;
      comingFloors[later] = Math.max(comingFloors[later], labels.sureValue(label, network, isHeuristic));
    }
  }

  private bar(label: number, isAfterNight: boolean): void {
    const { remembers, repeats } = this.network;
    if (!this.hasMemory) return this.barWholePath(label);
    const node = this.labels.node[label];
    if (!(isAfterNight && repeats[node])) this.barredFor[node] = label;
    for (let bits = this.labels.memory[label]; bits !== 0; bits &= bits - 1) {
      const barred = remembers.node[remembers.first[node] + lowestBit(bits)];
      if (!(isAfterNight && repeats[barred])) this.barredFor[barred] = label;
    }
  }

  private barWholePath(label: number): void {
    const { parent, node, flags } = this.labels;
    for (let at = label, isToday = true; parent[at] !== NO_LABEL; at = parent[at]) {
      if (flags[at] & IS_ORIGIN) isToday = false;
      else if (isToday || !this.network.repeats[node[at]]) this.barredFor[node[at]] = label;
    }
  }

  /** Makes the labels that follow from driving to a node, with and without the break on the way. */
  private extend(parent: number, node: number, drive: number, value: number): void {
    const { labels, network } = this;
    if (network.maxVisits < Infinity && labels.visits[parent] + network.isCounted[node] > network.maxVisits) return;
    const ready = labels.ready[parent];
    const owes = labels.flags[parent] & OWES_BREAK;
    const length = this.countsLength ? labels.length[parent] : 0;
    const latestDepart = this.countsLength ? labels.latestDepart[parent] : 0;
    this.arrive(parent, node, value, ready + drive, length + drive, latestDepart, owes);
    const rule = network.break;
    if (!owes || !rule) return;
    for (const { from, to } of rule.windows) {
      if (ready > to + SCHEDULING_SLACK) continue;
      const arrival = Math.max(ready + drive, from) + rule.duration;
      const rested = Math.max(length + drive, from - latestDepart) + rule.duration;
      const cost = network.hourRate * (rested - length - drive);
      this.arrive(parent, node, value - cost, arrival, rested, Math.min(latestDepart, to - length), 0);
    }
  }

  private arrive(
    parent: number,
    node: number,
    value: number,
    arrival: number,
    length: number,
    latestDepart: number,
    owes: number,
  ): void {
    const { labels, network } = this;
    const { first, from, to } = network.windows;
    const duration = network.duration[node];
    const lastReady =
      owes && network.break ? Math.min(this.lastReady, network.break.to + SCHEDULING_SLACK) : this.lastReady;
    for (let window = first[node]; window < first[node + 1]; window++) {
      if (arrival > to[window] + SCHEDULING_SLACK) continue;
      const ready = (arrival > from[window] ? arrival : from[window]) + duration;
      if (ready > lastReady || this.hasGivenUp) return;
      if (!this.countsLength) return this.offer(parent, node, value, ready, owes);
      // A later window may allow a later departure, so each is tried.
      const waiting = Math.max(0, from[window] - latestDepart - length);
      if (length + waiting + duration > network.maxHours + SCHEDULING_SLACK) return;
      labels.length[labels.count] = length + waiting + duration;
      labels.latestDepart[labels.count] = Math.min(latestDepart, to[window] - length);
      this.offer(parent, node, value - network.hourRate * waiting, ready, owes);
    }
  }

  private offer(parent: number, node: number, value: number, ready: number, owes: number): void {
    const { labels, network, floor } = this;
    const bucket = this.bucketOf(ready);
    const cell = node * this.buckets + bucket;
    const need = Math.max(floor[node], this.neededIn(cell));
    if (value <= need) return;
    if (value > this.arrivals[cell]) this.arrivals[cell] = value;

    const label = labels.count;
    const { first, node: remembered } = network.remembers;
    let memory = 0;
    const { isHeuristic } = this.rules;
    for (let at = first[node], end = this.hasMemory ? first[node + 1] : 0, bit = 1; at < end; at++, bit <<= 1)
      if (this.barredFor[remembered[at]] === parent) memory |= bit;
    labels.memory[label] = memory;
    labels.value[label] = network.cuts.words > 0 ? value - labels.stepCuts(label, parent, node, network) : value;
    labels.ready[label] = ready;
    labels.flags[label] = owes;
    if (network.maxVisits < Infinity) labels.visits[label] = labels.visits[parent] + network.isCounted[node];
    if (labels.value[label] <= need || this.cells.isDominated(label, node, bucket)) return;

    // One cell may take very long where visits take no time.
    if (++labels.count % 1024 === 0 || labels.isFull) this.isOverrun();
    labels.node[label] = node;
    labels.parent[label] = parent;
    this.cells.file(label, cell);
    if (bucket === this.bucket) this.isBucketDone = false;
    // A label that waits for a window is as early as any that is still to come.
    if (
      labels.sureFrom(label, network, isHeuristic) >
      this.soonest[node] + (isHeuristic ? HEURISTIC_REACH / this.rate : 0)
    )
      return;
    floor[node] = Math.max(floor[node], labels.sureValue(label, network, isHeuristic));
    this.entry[node] = Math.max(this.entry[node], floor[node] - network.prize[node]);
  }
}

function ringsOf({ nodeCount, arcs }: Network, buckets: number): Int32Array {
  const { first, ticks } = arcs;
  const rings = new Int32Array(nodeCount * (buckets + 1));
  const width = TICKS / buckets;
  for (let node = 0; node < nodeCount; node++)
    for (let ring = 0, arc = first[node]; ring <= buckets; ring++) {
      while (arc < first[node + 1] && ticks[arc] < ring * width) arc++;
      rings[node * (buckets + 1) + ring] = arc;
    }
  return rings;
}
