// Moves the borders between territories, a patch of neighbours at a time, while that raises the estimate.
import { Estimate } from "./estimate";
import { fairBandsOf, unfairnessOf } from "./fairness";
import type { Geography } from "./geography";
import { CYCLE_WEEKS, NOBODY, type Band, type Owners, type Team } from "./team";

/** A customer touches this many of the nearest others. */
const TOUCHING = 5;
const NEAR_BASES = 2;
const LARGEST_PATCH = 40;
/** A patch stops growing after this many customers in a row that did not bring it closer to paying. */
const PATIENCE = 6;
/**
 * Two customers who touch and no longer share an owner cost this share of a move, and this many hours of driving in a
 * cycle. That keeps the search from picking single customers out of an area.
 */
const SPLIT = { moves: 0.3, hours: 0.1 };
/** Measured workloads differ a little from estimated ones, so the search aims this far inside the band. */
const BAND_MARGIN = 0.015;
/** An hour outside the band costs this many times what the team earns in one. */
const BAND_WEIGHT = 30;

export interface Terms {
  team: Team;
  geography: Geography;
  choices: number[][];
  band?: Band;
  drivingFactor: number;
  /** By rep: how far the measured workload was above the estimated one. */
  corrections?: number[];
}

/** Today's owner, or else the rep with the shortest way. */
export const firstOwners = ({ team, geography, choices }: Terms): Owners =>
  team.owners.map((owner, k) => {
    const way = (rep: number): number => geography.way(rep, k) + (geography.canVisit(rep, k) ? 0 : 100);
    return owner === NOBODY ? choices[k].reduce((a, b) => (way(b) < way(a) ? b : a)) : owner;
  });

export class Borders {
  readonly estimate: Estimate;
  /** What an hour of the team's earns, roughly. */
  readonly hourValue: number;
  private readonly fairBands: Band[];
  private readonly touching: number[][];
  private readonly nearBases: number[][];
  /** Of a week. */
  private moveCost = 0;
  private splitCost = 0;

  constructor(
    private readonly terms: Terms,
    start: Owners,
  ) {
    const { team, geography, choices, drivingFactor } = terms;
    this.estimate = new Estimate(geography, team, [...start], drivingFactor);
    const hours = geography.reps.reduce((all, rep) => all + rep.hours, 1e-6);
    this.hourValue = Math.max(team.week.costPerHour, 1e-3, this.estimate.value / hours);
    this.fairBands = fairBandsOf(team, geography, new Estimate(geography, team, firstOwners(terms), drivingFactor));
    const touching = start.map(() => new Set<number>());
    geography.neighbours.forEach((near, k) =>
      near.slice(0, TOUCHING).forEach((other) => touching[k].add(other) && touching[other].add(k)),
    );
    this.touching = touching.map((others) => [...others]);
    this.nearBases = choices.map((reps, k) =>
      [...reps].sort((a, b) => geography.way(a, k) - geography.way(b, k)).slice(0, NEAR_BASES),
    );
  }

  /** At a cost of Infinity for a move, only those without an owner change hands. It pauses after each customer. */
  *improve(costOfMove: number): Generator<void> {
    const { team, choices } = this.terms;
    const { owners } = this.estimate;
    const isFree = (k: number): boolean =>
      choices[k].length > 1 && (costOfMove < Infinity || team.owners[k] === NOBODY);
    this.moveCost = costOfMove < Infinity ? costOfMove / CYCLE_WEEKS : 0;
    this.splitCost = SPLIT.moves * this.moveCost + (SPLIT.hours * (team.week.costPerHour || 1)) / CYCLE_WEEKS;
    for (let changed = new Set(team.week.reps.keys()); changed.size > 0;) {
      const earlier = changed;
      changed = new Set();
      for (const seed of [...owners.keys()].filter(isFree)) {
        const near = [...this.touching[seed].map((k) => owners[k]), ...this.nearBases[seed], team.owners[seed]];
        for (const to of new Set(near)) {
          const from = owners[seed];
          if (to === from || !(earlier.has(from) || earlier.has(to))) continue;
          const mayGo = (k: number): boolean => owners[k] === from && isFree(k) && choices[k].includes(to);
          if (mayGo(seed) && this.movePatch(seed, to, mayGo)) changed.add(from).add(to);
        }
        yield;
      }
    }
  }

  /** Moves the seed and its neighbours one by one, and keeps as many as is best. Says whether that is any. */
  private movePatch(seed: number, to: number, mayGo: (k: number) => boolean): boolean {
    const { estimate } = this;
    const from = estimate.owners[seed];
    const patch = [seed, ...this.terms.geography.neighbours[seed].filter(mayGo)].slice(0, LARGEST_PATCH);
    const before = this.scoreOf(from) + this.scoreOf(to);
    let [charges, moved, kept, best] = [0, 0, 0, 1e-6 * this.hourValue];
    for (let [stalled, last] = [0, 0]; moved < patch.length && stalled < PATIENCE;) {
      const customer = patch[moved++];
      charges += this.chargeOf(customer, to) - this.chargeOf(customer, from);
      estimate.move(customer, to);
      const gain = this.scoreOf(from) + this.scoreOf(to) - before - charges;
      if (gain > best) [kept, best] = [moved, gain];
      [stalled, last] = [gain > last ? 0 : stalled + 1, gain];
    }
    while (moved > kept) estimate.move(patch[--moved], from);
    return kept > 0;
  }

  private chargeOf(customer: number, rep: number): number {
    const [today, { owners }] = [this.terms.team.owners, this.estimate];
    const own = today[customer];
    let charge = own !== NOBODY && own !== rep ? this.moveCost : 0;
    for (const other of this.touching[customer]) {
      // A border that is there today costs nothing, or customers would be moved only to tidy the map.
      const isNew = own === NOBODY || today[other] === NOBODY || today[other] === own;
      if (isNew && owners[other] !== rep) charge += this.splitCost;
    }
    return charge;
  }

  private scoreOf(rep: number): number {
    const { band, geography, corrections } = this.terms;
    const value = this.estimate.valueOf(rep);
    const estimated = this.estimate.workloadOf(rep);
    if (estimated === undefined) return value;
    const worth = this.hourValue * geography.reps[rep].hours;
    if (!band) return value - worth * unfairnessOf(estimated, this.fairBands[rep]);
    const load = estimated + (corrections?.[rep] ?? 0);
    const margin = Math.min(BAND_MARGIN, (band.max - band.min) / 4);
    const beyond = Math.max(0, band.min > 0 ? band.min + margin - load : 0, load - band.max + margin);
    // The square passes work on through a rep at the edge, and shares it evenly where the band cannot be kept.
    return value - BAND_WEIGHT * worth * (beyond + 20 * beyond ** 2);
  }
}
