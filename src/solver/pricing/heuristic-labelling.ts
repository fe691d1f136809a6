// Finds good partial tours of one day in about a millisecond, and proves nothing. It keeps one label for each node and
// time bucket, apart by whether the break is owed and, where they are limited, by the number of visits.
import { SCHEDULING_SLACK } from "../../model/problem";
import { Barring } from "./barring";
import { IS_ORIGIN, NO_LABEL, OWES_BREAK, type Labels } from "./labels";
import { BASE, driveKey, type Network } from "./network";
import {
  driveOn,
  driveOnWithBreak,
  way,
  WAY_ARRIVAL,
  WAY_DRIVE,
  WAY_LATEST_DEPART,
  WAY_LENGTH,
  WAY_VALUE,
} from "./way";

export interface HeuristicRules {
  buckets: number;
  /** Makes the cycles that exact pricing may make. */
  allowsCycles: boolean;
}

/** Steps shorter than a bucket can improve a cell that has had its turn. It gets this many at most. */
const MOST_TURNS = 3;
const MOST_VISIT_LAYERS = 13;

/** A cell holds the best way found to it so far, which becomes a label when the clock gets there. */
const [RANK, VALUE, READY, LENGTH, LATEST_DEPART, PARENT] = [0, 1, 2, 3, 4, 5];
const FIELDS = 6;
/** Shared, since no run needs them between calls. */
let sharedCells = new Float64Array(0);

export class HeuristicLabelling {
  readonly survivors: number[] = [];
  private readonly cells: Float64Array;
  private readonly barring: Barring;
  private readonly visitLayers: number;
  /** A slot is a node in one layer, and a cell is a slot in one bucket. */
  private readonly slots: number;
  /** By slot: its last label. */
  private readonly last: Int32Array;
  /** By node: what a label must be worth on arrival, before the prize, to be of use. */
  private readonly entry: Float64Array;
  private readonly rate: number;
  /** What an hour that is left of the day is worth, roughly. */
  private readonly timePrice: number;
  private readonly countsLength: boolean;
  /** The slots whose cell in the present bucket waits for its turn. */
  private readonly queue: number[] = [];
  private readonly isQueued: Uint8Array;
  private readonly turns: Uint8Array;
  private bucket = -1;

  constructor(
    private readonly labels: Labels,
    private readonly network: Network,
    private readonly rules: HeuristicRules,
  ) {
    const { nodeCount, from, to, maxVisits, maxHours, hourRate, perDay } = network;
    this.barring = new Barring(labels, network);
    this.visitLayers = maxVisits < MOST_VISIT_LAYERS ? maxVisits + 1 : 1;
    this.slots = nodeCount * this.visitLayers * (network.break ? 2 : 1);
    this.last = new Int32Array(this.slots).fill(NO_LABEL);
    this.entry = network.prize.map((prize) => (prize === -Infinity ? Infinity : -Infinity));
    this.isQueued = new Uint8Array(this.slots);
    this.turns = new Uint8Array(this.slots);
    this.rate = rules.buckets / (to - from + 1e-4);
    this.timePrice = Math.max(0, perDay) / (Math.min(maxHours, to - from) + 1e-4);
    this.countsLength = maxHours < Infinity || hourRate > 0;
    const size = this.slots * rules.buckets * FIELDS;
    if (sharedCells.length < size) sharedCells = new Float64Array(size);
    const cells = (this.cells = sharedCells);
    for (let cell = 0; cell < size; cell += FIELDS) cells[cell + RANK] = -Infinity;
  }

  /** Starts the day at an origin label. `drives` are those from its place, by node. */
  leave(origin: number, drives: Float64Array): void {
    this.bar(origin);
    for (let node = 0; node < this.network.nodeCount; node++)
      if (this.barring.barredFor[node] !== origin && drives[node] < Infinity) this.extend(origin, node, drives, node);
  }

  /** False if it ran out of room. */
  run(): boolean {
    const { cells, slots, queue, isQueued, turns } = this;
    for (this.bucket = 0; this.bucket < this.rules.buckets; this.bucket++) {
      for (let slot = 0, cell = this.bucket * slots * FIELDS; slot < slots; slot++, cell += FIELDS) {
        if (cells[cell + RANK] === -Infinity) continue;
        queue.push(slot);
        isQueued[slot] = 1;
      }
      for (let k = 0; k < queue.length; k++) {
        if (this.labels.isFull) return false;
        isQueued[queue[k]] = 0;
        turns[queue[k]]++;
        this.settle(queue[k]);
      }
      while (queue.length > 0) turns[queue.pop() as number] = 0;
    }
    return true;
  }

  /** Makes the label of the slot's present cell, and takes its arcs. */
  private settle(slot: number): void {
    const { labels, network, barring, cells } = this;
    const cell = (this.bucket * this.slots + slot) * FIELDS;
    if (this.isOutdone(slot, cell)) return;
    const node = slot % network.nodeCount;
    const parent = cells[cell + PARENT] | 0;
    const label = labels.count++;
    labels.node[label] = node;
    labels.parent[label] = parent;
    labels.value[label] = cells[cell + VALUE];
    labels.ready[label] = cells[cell + READY];
    labels.length[label] = cells[cell + LENGTH];
    labels.latestDepart[label] = cells[cell + LATEST_DEPART];
    labels.visits[label] = labels.visits[parent] + network.isCounted[node];
    labels.flags[label] = slot >= network.nodeCount * this.visitLayers ? OWES_BREAK : 0;
    labels.memory[label] = 0;
    if (network.cuts.words > 0) labels.stepCuts(label, parent, node, network);
    if (this.rules.allowsCycles) {
      barring.barRemembered(parent);
      labels.memory[label] = barring.memoryAt(node, parent);
    }
    this.last[slot] = label;
    if (slot < network.nodeCount && !this.countsLength && !network.isCharged[node] && this.visitLayers === 1)
      this.entry[node] = labels.value[label] - network.prize[node];
    this.survivors.push(label);
    if (labels.isFull) return;

    this.bar(label);
    const { first, head, drive } = network.arcs;
    const { entry } = this;
    const value = labels.value[label];
    for (let arc = first[node], end = first[node + 1]; arc < end; arc++) {
      const next = head[arc];
      if (value - network.driveRate * drive[arc] > entry[next] && barring.barredFor[next] !== label)
        this.extend(label, next, drive, arc);
    }
  }

  private bar(label: number): void {
    if (this.rules.allowsCycles) this.barring.barRemembered(label);
    else this.barring.barVisited(label);
  }

  /** By the slot's last label, if that pays for waiting until then and for the sooner end of its day. */
  private isOutdone(slot: number, cell: number): boolean {
    const rival = this.last[slot];
    if (rival === NO_LABEL) return false;
    const { labels, cells } = this;
    let lead = labels.value[rival] - cells[cell + VALUE];
    if (lead < 0 || !this.countsLength) return lead >= 0;
    const { hourRate, maxHours, to } = this.network;
    lead -= hourRate * Math.max(0, cells[cell + READY] - labels.latestDepart[rival] - labels.length[rival]);
    lead -=
      this.timePrice * Math.max(0, Math.min(cells[cell + LATEST_DEPART], to - maxHours) - labels.latestDepart[rival]);
    return lead >= 0;
  }

  /** Along the drive at `arc` of `drives`, without the break and then with it. */
  private extend(parent: number, node: number, drives: Float64Array, arc: number): void {
    const { labels, network } = this;
    const drive = drives[arc];
    let value = labels.value[parent] + network.prize[node] - network.driveRate * drive;
    if (network.isCharged[node]) {
      const tail = labels.node[parent];
      const isAfterNight = tail !== BASE && (labels.flags[parent] & IS_ORIGIN) !== 0;
      value -= network.charges.get(driveKey(tail, node, isAfterNight)) ?? 0;
    }
    const visits = labels.visits[parent] + network.isCounted[node];
    if (value === -Infinity || visits > network.maxVisits) return;
    const slot = this.visitLayers > 1 ? visits * network.nodeCount + node : node;
    const owes = (labels.flags[parent] & OWES_BREAK) !== 0;
    way[WAY_VALUE] = value;
    way[WAY_DRIVE] = drive;
    driveOn(labels, parent);
    this.arrive(parent, node, owes ? slot + network.nodeCount * this.visitLayers : slot, owes);
    for (let window = 0; owes && window < (network.break?.windows.length ?? 0); window++) {
      way[WAY_VALUE] = value;
      if (driveOnWithBreak(labels, network, parent, window)) return this.arrive(parent, node, slot, false);
    }
  }

  private arrive(parent: number, node: number, slot: number, owes: boolean): void {
    const { network } = this;
    const { first, from, to } = network.windows;
    const arrival = way[WAY_ARRIVAL];
    let window = first[node];
    while (window < first[node + 1] && arrival > to[window] + SCHEDULING_SLACK) window++;
    if (window === first[node + 1]) return;
    const duration = network.duration[node];
    const ready = (arrival > from[window] ? arrival : from[window]) + duration;
    if (ready > (owes && network.break ? network.break.to : network.to) + SCHEDULING_SLACK) return;
    let value = way[WAY_VALUE];
    let length = way[WAY_LENGTH];
    let latestDepart = way[WAY_LATEST_DEPART];
    let left = network.to - ready;
    if (this.countsLength) {
      const waiting = Math.max(0, from[window] - latestDepart - length);
      value -= network.hourRate * waiting;
      latestDepart = Math.min(latestDepart, to[window] - length);
      length += waiting + duration;
      if (length > network.maxHours + SCHEDULING_SLACK) return;
      left = Math.min(left, network.maxHours - length);
    }
    const bucket = Math.max(this.bucket, ((ready - network.from) * this.rate) | 0);
    const cell = (bucket * this.slots + slot) * FIELDS;
    const { cells } = this;
    if (value + this.timePrice * left <= cells[cell + RANK]) return;
    if (network.cuts.words > 0) {
      value -= this.labels.stepCuts(this.labels.count, parent, node, network);
      if (value + this.timePrice * left <= cells[cell + RANK]) return;
    }
    cells[cell + RANK] = value + this.timePrice * left;
    cells[cell + VALUE] = value;
    cells[cell + READY] = ready;
    cells[cell + LENGTH] = length;
    cells[cell + LATEST_DEPART] = latestDepart;
    cells[cell + PARENT] = parent;
    if (bucket > this.bucket || this.isQueued[slot] || this.turns[slot] >= MOST_TURNS) return;
    this.queue.push(slot);
    this.isQueued[slot] = 1;
  }
}
