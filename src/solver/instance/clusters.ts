// Small groups of neighbouring customers, so that one test can turn a whole group away.
import { betweenFarEnds, farthest } from "../../model/far-ends";
import type { TravelHours } from "../../model/travel";
import type { Instance } from "./instance";

/** The drives between a customer and a cluster then fill one line of the processor's cache. */
export const CLUSTER_SIZE = 16;
/** Makes sure that a figure is rounded down when it is stored in 32 bits. */
const DOWN = 1 - 2 ** -23;
/** A sort key is a time as a 32-bit float, whose last bits give way to the cluster's number. */
const NUMBER_MASK = 2 ** 11 - 1;

type Places = Pick<Instance, "customerCount" | "hours" | "isMetric">;

/** In the order of their clusters: halved across the line between two that are far apart, again and again. */
export function inClusters(customers: number[], hours: TravelHours): number[] {
  if (customers.length <= CLUSTER_SIZE) return customers;
  const sorted = betweenFarEnds(customers[0], customers, hours, (drive) => Math.min(drive, 1e6) ** 2);
  const half = CLUSTER_SIZE * Math.round(customers.length / CLUSTER_SIZE / 2);
  return [...inClusters(sorted.slice(0, half), hours), ...inClusters(sorted.slice(half), hours)];
}

export class Clusters {
  readonly count: number;
  /** Cluster k has those from `k * CLUSTER_SIZE` on. Only the last may have fewer. */
  readonly members: number[];
  /** `[customer * count + rank]`: the clusters, nearest first, and a time that no drive to or from a member beats. */
  readonly ranked: Uint16Array;
  readonly leastHours: Float32Array;
  /** The drives that have been asked for, rounded down. The array is replaced as it grows. */
  drives = new Float32Array(1024 * CLUSTER_SIZE);
  /** Like `ranked`, for each direction: where the drives begin, or 0. */
  private readonly starts: Int32Array[];
  private used = CLUSTER_SIZE;

  constructor(private readonly places: Places) {
    const { customerCount, hours, isMetric } = places;
    const count = (this.count = Math.ceil(customerCount / CLUSTER_SIZE));
    this.members = inClusters([...Array(customerCount).keys()], hours);
    const balls = Array.from({ length: count }, (_, cluster) => {
      const group = this.membersOf(cluster);
      const radii = group.map((centre) => hours(centre, farthest(centre, group, hours)));
      const radius = Math.min(...radii);
      return { group, radius, centre: group[radii.indexOf(radius)] };
    });
    const ranked = (this.ranked = new Uint16Array(customerCount * count));
    const leastHours = (this.leastHours = new Float32Array(customerCount * count));
    const keys = new Uint32Array(leastHours.buffer);
    for (let customer = 0, row = 0; customer < customerCount; customer++, row += count) {
      for (let cluster = 0; cluster < count; cluster++) {
        const { group, radius, centre } = balls[cluster];
        // From afar, the triangle inequality says nearly as much as a look at every member.
        let least = isMetric ? hours(customer, centre) - radius : 0;
        if (!(isMetric && least > radius)) {
          least = 1e6;
          for (const member of group)
            least = Math.min(least, hours(customer, member), isMetric ? least : hours(member, customer));
        }
        leastHours[row + cluster] = least * DOWN;
        keys[row + cluster] = (keys[row + cluster] & ~NUMBER_MASK) | cluster;
      }
      keys.subarray(row, row + count).sort();
      for (let at = row; at < row + count; at++) {
        ranked[at] = keys[at] & NUMBER_MASK;
        keys[at] &= ~NUMBER_MASK;
      }
    }
    const into = new Int32Array(ranked.length);
    this.starts = [into, isMetric ? into : new Int32Array(ranked.length)];
  }

  /** The clusters from the nearest on. */
  *around(customer: number): Generator<{ members: number[]; leastHours: number }> {
    for (let at = customer * this.count; at < (customer + 1) * this.count; at++)
      yield { members: this.membersOf(this.ranked[at]), leastHours: this.leastHours[at] };
  }

  private membersOf(cluster: number): number[] {
    return this.members.slice(cluster * CLUSTER_SIZE, (cluster + 1) * CLUSTER_SIZE);
  }

  /** Where in `drives` are those from the members of `ranked[at]` to its customer, or the other way. */
  drivesAt(at: number, isOutward: boolean): number {
    return this.starts[isOutward ? 1 : 0][at] || this.measure(at, isOutward);
  }

  private measure(at: number, isOutward: boolean): number {
    const { hours } = this.places;
    const start = this.used;
    if ((this.used += CLUSTER_SIZE) > this.drives.length) {
      const known = this.drives;
      (this.drives = new Float32Array(2 * known.length)).set(known);
    }
    const customer = Math.floor(at / this.count);
    for (let k = 0; k < CLUSTER_SIZE; k++) {
      const member = this.members[this.ranked[at] * CLUSTER_SIZE + k] ?? customer;
      const drive = member === customer ? Infinity : isOutward ? hours(customer, member) : hours(member, customer);
      this.drives[start + k] = drive * DOWN;
    }
    return (this.starts[isOutward ? 1 : 0][at] = start);
  }
}

const known = new WeakMap<TravelHours, Clusters>();

/** An instance and its relaxations share them. */
export function clustersOf(places: Places): Clusters {
  if (!known.has(places.hours)) known.set(places.hours, new Clusters(places));
  return known.get(places.hours) as Clusters;
}
