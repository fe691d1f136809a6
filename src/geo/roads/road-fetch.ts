import { greatCircleKm } from "../../model/travel";
import type { Point } from "../point";
import type { Connection } from "../service/connection";
import { hasFault, ServiceError } from "../service/service-error";
import { longestKm, pairsIn, planBlocks, spatialOrder, trimmed, type Block, type BlockLimits } from "./blocks";
import { countPairs, noTimes, type Pairs, type Times } from "./pairs";
import { findRegions } from "./regions";
import type { RoadTable, Router } from "./router";
import { unsearchedPairs } from "./unsearched";

/** A point that the service moves further than this gets no times: they would be another place's. */
const OFF_ROAD_KM = 5;

/** Pairs near the service's longest distance are given up too, or requests along that edge would be tiny. */
const REACH_USED = 0.8;

/** A request this small that times out is not the request's fault. */
const SMALL_REQUEST = 100;

const MAP_SAMPLES = 5;

/** Fetches the times of some pairs. What it has found stays readable after a stop or a failure. */
export class RoadFetch {
  readonly times: Times;
  /** How far the service moved each point to reach a road, in km; Infinity where it found none. */
  readonly snappedKm = new Map<number, number>();
  /** Pairs further apart than this, in km, were given up because the service does not route that far. */
  reachKm = Infinity;
  /** How many far pairs came back empty and were left without a time, since the service may not have searched that far. */
  unsearched = 0;
  /** Pairs that the service has refused as unconnected, by "from to". */
  private readonly unconnected = new Set<string>();
  private readonly limits: BlockLimits;
  private hasMap = false;

  /** Takes pairs out of `wanted` as it settles them. */
  constructor(
    private readonly points: Point[],
    private readonly wanted: Pairs,
    private readonly router: Router,
    private readonly connection: Connection,
  ) {
    this.times = noTimes(points.length);
    this.limits = { maxPairs: router.maxPairs, maxKm: Infinity };
  }

  isOffRoad(point: number): boolean {
    return (this.snappedKm.get(point) ?? 0) > OFF_ROAD_KM;
  }

  async run(onProgress: (pairsLeft: number) => void): Promise<void> {
    try {
      await this.fetchAll(onProgress);
    } finally {
      this.forgetUnsearched();
    }
  }

  private forgetUnsearched(): void {
    if (!this.router.searchKm) return;
    const searchKm = Math.min(this.router.searchKm, this.limits.maxKm);
    for (const [from, to] of unsearchedPairs(this.points, this.times, searchKm)) {
      if (!this.unconnected.has(`${from} ${to}`) && this.times[from].delete(to)) this.unsearched++;
    }
  }

  private async fetchAll(onProgress: (pairsLeft: number) => void): Promise<void> {
    // Each round ends when the service turns out to have a tighter limit, and the next one plans for that.
    while (countPairs(this.wanted) > 0) {
      for (const planned of planBlocks(this.points, this.wanted, this.limits)) {
        const block = trimmed(planned, this.wanted);
        try {
          await this.fetchOrIsolate(block);
        } catch (error) {
          this.tightenLimits(error, block);
          break;
        }
        onProgress(countPairs(this.wanted));
      }
    }
  }

  private tightenLimits(error: unknown, block: Block): void {
    const size = pairsIn(block);
    if (hasFault(error, "tooBig") && size > 1) this.limits.maxPairs = Math.floor(size / 2);
    else if (hasFault(error, "timeout") && size > SMALL_REQUEST) this.limits.maxPairs = Math.floor(size / 4);
    else if (hasFault(error, "tooFar")) {
      const statedKm = Number(/(\d+) meters/.exec(error.detail)?.[1] ?? Infinity) / 1000;
      const triedKm = longestKm(block, this.points);
      this.limits.maxKm = statedKm < triedKm ? statedKm : REACH_USED * triedKm;
      this.reachKm = REACH_USED * this.limits.maxKm;
      this.wanted.forEach((targets, from) => {
        for (const to of targets) {
          if (greatCircleKm(this.points[from], this.points[to]) > this.reachKm) targets.delete(to);
        }
      });
    } else throw error;
  }

  private async fetchOrIsolate(block: Block): Promise<void> {
    if (await this.fetchUnlessRefused(block)) return;
    await this.requireMap();
    const points = [...new Set([...block.sources, ...block.targets])];
    const regions = await findRegions(points, (group) => this.accepts(group));
    for (const point of points) {
      if (!regions.some((region) => region.includes(point))) this.noteSnap(point, Infinity);
    }
    for (const from of regions) {
      for (const to of regions) {
        const sources = block.sources.filter((point) => from.includes(point));
        const targets = block.targets.filter((point) => to.includes(point));
        await this.fetchBetweenRegions(trimmed({ sources, targets }, this.wanted), from === to);
      }
    }
  }

  private async fetchBetweenRegions(block: Block, isOneRegion: boolean): Promise<void> {
    // Within a region a refusal has some other cause, and must not pass for "no road".
    if (isOneRegion) return this.fetch(block);
    if (await this.fetchUnlessRefused(block)) return;
    this.record(block, () => null);
    for (const from of block.sources) for (const to of block.targets) this.unconnected.add(`${from} ${to}`);
  }

  private async fetchUnlessRefused(block: Block): Promise<boolean> {
    try {
      await this.fetch(block);
      return true;
    } catch (error) {
      if (hasFault(error, "badPoint")) return false;
      throw error;
    }
  }

  private async fetch(block: Block): Promise<void> {
    if (pairsIn(block) === 0) return;
    const { seconds, snapped } = await this.ask(block);
    [...block.sources, ...block.targets].forEach((point, k) => {
      if (snapped) this.noteSnap(point, snapped[k] ? greatCircleKm(this.points[point], snapped[k]) : Infinity);
    });
    this.record(block, (row, column) => seconds[row][column]);
  }

  private async ask({ sources, targets }: Block): Promise<RoadTable> {
    const at = (point: number): Point => this.points[point];
    const table = this.router.table(await this.connection.send(this.router.request(sources.map(at), targets.map(at))));
    const isWhole =
      table.seconds.length === sources.length &&
      table.seconds.every((row) => row.length === targets.length) &&
      (!table.snapped || table.snapped.length === sources.length + targets.length);
    if (!isWhole) throw new ServiceError("unexpected");
    this.hasMap = true;
    return table;
  }

  private async accepts(group: number[]): Promise<boolean> {
    try {
      await this.ask({ sources: [group[0]], targets: group });
      return true;
    } catch (error) {
      if (hasFault(error, "badPoint") || (group.length > 1 && hasFault(error, "tooBig", "tooFar"))) return false;
      throw error;
    }
  }

  /** Spares a service with the map of another country from being asked about every point in turn. */
  private async requireMap(): Promise<void> {
    const order = spatialOrder(this.points);
    for (let sample = 0; sample < MAP_SAMPLES && !this.hasMap; sample++) {
      await this.accepts([order[Math.floor(((sample + 0.5) * order.length) / MAP_SAMPLES)]]);
    }
    if (!this.hasMap) throw new ServiceError("noMap");
  }

  private noteSnap(point: number, km: number): void {
    if (this.isOffRoad(point)) return;
    this.snappedKm.set(point, km);
    if (!this.isOffRoad(point)) return;
    for (const pairs of [this.wanted, this.times]) {
      pairs[point].clear();
      for (const targets of pairs) targets.delete(point);
    }
  }

  private record({ sources, targets }: Block, secondsAt: (row: number, column: number) => number | null): void {
    sources.forEach((from, row) =>
      targets.forEach((to, column) => {
        if (!this.wanted[from].delete(to)) return;
        const seconds = secondsAt(row, column);
        // OSRM can give a moment less than nothing for two points on one stretch of road.
        this.times[from].set(to, seconds === null ? null : Math.max(0, seconds) / 3600);
      }),
    );
  }
}
