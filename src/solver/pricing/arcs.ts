// The drives between the nodes of a graph, sorted by how far each moves the clock.
import { SLACK } from "../../model/problem";

/** A day is cut into this many ticks. Labelling's buckets are a power of two of them. */
export const TICKS = 256;

/** The arcs out of node k are at `first[k]` up to `first[k + 1]`, by rising `ticks`. */
export interface Arcs {
  first: Int32Array;
  head: Uint16Array;
  drive: Float64Array;
  /** The whole ticks that the drive and the visit at its head take. */
  ticks: Uint8Array;
}

/** The day is stretched a little, so that a time within the slack still has a tick. */
export const ticksPerHour = (daySpan: number): number => TICKS / (daySpan + 4 * SLACK);

/** Collects arcs in any order. */
export class ArcList {
  private tail = new Uint16Array(1024);
  private head = new Uint16Array(1024);
  private drive = new Float64Array(1024);
  private count = 0;

  add(tail: number, head: number, drive: number): void {
    if (this.count === this.head.length) {
      const [tails, heads, drives] = [this.tail, this.head, this.drive];
      (this.tail = new Uint16Array(2 * this.count)).set(tails);
      (this.head = new Uint16Array(2 * this.count)).set(heads);
      (this.drive = new Float64Array(2 * this.count)).set(drives);
    }
    this.tail[this.count] = tail;
    this.head[this.count] = head;
    this.drive[this.count++] = drive;
  }

  /** Adds the kept arcs of a graph, turned around. */
  addReversed({ first, head, drive }: Arcs, isKept?: Uint8Array): this {
    for (let tail = 0; tail + 1 < first.length; tail++)
      for (let arc = first[tail]; arc < first[tail + 1]; arc++)
        if (!isKept || isKept[arc]) this.add(head[arc], tail, drive[arc]);
    return this;
  }

  /** Sorts by counting, first by tail and then within each tail, and leaves the list empty. `duration` is by node. */
  finish(duration: Float64Array, daySpan: number): Arcs {
    const { count, tail, head, drive } = this;
    const nodeCount = duration.length;
    const first = new Int32Array(nodeCount + 1);
    for (let arc = 0; arc < count; arc++) first[tail[arc] + 1]++;
    for (let node = 0; node < nodeCount; node++) first[node + 1] += first[node];
    const arcs = { first, head: new Uint16Array(count), drive: new Float64Array(count), ticks: new Uint8Array(count) };
    const next = first.slice();
    for (let arc = 0; arc < count; arc++) {
      const at = next[tail[arc]]++;
      arcs.head[at] = head[arc];
      arcs.drive[at] = drive[arc];
    }
    const rate = ticksPerHour(daySpan);
    for (let node = 0; node < nodeCount; node++) this.sortByTicks(arcs, first[node], first[node + 1], duration, rate);
    this.count = 0;
    return arcs;
  }

  /** The list's own arrays are free by now, and serve as room. */
  private sortByTicks(arcs: Arcs, begin: number, end: number, duration: Float64Array, rate: number): void {
    const { tail: ticks, head, drive } = this;
    starts.fill(0);
    for (let arc = begin, k = 0; arc < end; arc++, k++) {
      head[k] = arcs.head[arc];
      drive[k] = arcs.drive[arc];
      const exact = (drive[k] + duration[head[k]]) * rate - 1e-6;
      ticks[k] = exact < TICKS - 1 ? exact | 0 : TICKS - 1;
      starts[ticks[k] + 1]++;
    }
    for (let tick = 1; tick < TICKS; tick++) starts[tick] += starts[tick - 1];
    for (let k = 0; k < end - begin; k++) {
      const at = begin + starts[ticks[k]]++;
      arcs.head[at] = head[k];
      arcs.drive[at] = drive[k];
      arcs.ticks[at] = ticks[k];
    }
  }
}

const starts = new Int32Array(TICKS + 1);
