// Fills a ruined plan again, from the customers taken out and the unvisited ones near them.
import { isOpenIn } from "../instance/shifts";
import { visitPrices, type VisitPrices } from "../instance/visit-prices";
import type { DayTour } from "./day-tour";
import { Insertion } from "./insertion";
import { NumberSet } from "./number-set";
import type { Random } from "./random";
import type { WorkingPlan } from "./working-plan";

/** How far down the lists of neighbours to look for unvisited customers: of each one removed, and of the seed. */
const NEAR_REMOVED = 5;
const NEAR_SEED = 20;
/** And to look for tours with room. */
const NEAR_TOURS = 10;
const SEED_FIRST_RATE = 0.3;
/** Candidates are ordered by their yields, each raised at random by up to this share. */
const NOISE = 0.8;
/** How often the difficult ones go first instead, where time is scarce and where it is not. */
const DIFFICULTY_RATE = { scarce: 0.08, spare: 0.6 };
/** In the first pass, time costs a random share of its usual earnings, up to this. */
const HIGHEST_TIME_PRICE = 0.7;

/** In a plan made from nothing, time costs this many times its estimate, which keeps the tours compact. */
const FIRST_TIME_PRICE = 1.5;

export class Recreate {
  private readonly insertion: Insertion;
  private readonly candidates: NumberSet;
  private readonly tours: NumberSet;
  /** The candidates in the order of insertion, and their sort keys. */
  private readonly order: Int32Array;
  private readonly keys: Float64Array;
  private readonly prices: VisitPrices;

  /** By customer: the tours of the nearest rep who may visit. */
  private readonly nearestTours: DayTour[][];
  private readonly shortestVisit: number;
  /** By customer: how remote it is, and how tight its windows are. */
  private readonly difficulties: Float64Array[];
  /** What an hour of a rep's day is worth, roughly. Visits that earn less wait for a second pass. */
  hourValue = 0;
  /** From 0, where everyone fits, to 1. */
  scarcity = 1;

  constructor(
    private readonly plan: WorkingPlan,
    matrix: Float64Array,
    private readonly neighbours: Int32Array[],
    private readonly random: Random,
    private readonly demandWeight: number,
  ) {
    const { customerCount, profit, duration, placeCount } = plan.instance;
    this.insertion = new Insertion(plan, matrix, neighbours, random);
    this.candidates = new NumberSet(customerCount);
    this.tours = new NumberSet(plan.tours.length);
    this.order = new Int32Array(customerCount);
    this.keys = new Float64Array(customerCount);
    this.prices = visitPrices(plan.instance, neighbours, []);
    this.nearestTours = neighbours.map((_, k) => {
      const reps = plan.instance.reps.filter((rep) => rep.mayVisit[k] && rep.maxTours > 0);
      const [nearest] = reps.sort((a, b) => matrix[a.base * placeCount + k] - matrix[b.base * placeCount + k]);
      return nearest ? plan.toursOfRep[nearest.index] : [];
    });
    const { shifts } = plan.instance;
    const remoteness = profit.map(
      (_, k) => 0.1 + Math.min(1e6, matrix[(this.nearestTours[k][0]?.rep.base ?? k) * placeCount + k]),
    );
    const tightness = profit.map((_, k) => {
      const windows = shifts.find((shift) => isOpenIn(shift, k))?.windows;
      return 1 / (1 + (windows ? windows.to[windows.first[k + 1] - 1] - windows.from[windows.first[k]] : 0));
    });
    this.difficulties = [remoteness, tightness];
    this.shortestVisit = duration.reduce((least, hours) => Math.min(least, hours), Infinity);
  }

  /** Tries every customer in every tour. The best customers open tours, even at a loss, that others then fill. */
  everywhere(): void {
    const { plan, candidates, tours } = this;
    candidates.clear();
    tours.clear();
    for (let customer = 0; customer < plan.instance.customerCount; customer++) this.consider(customer);
    for (const tour of plan.tours) tours.add(tour.index);
    this.insertion.opensAtALoss = true;
    this.fill(-1, FIRST_TIME_PRICE * this.prices.timePrice);
  }

  around(seed: number, removed: NumberSet): void {
    const { plan, random, candidates, tours } = this;
    candidates.clear();
    tours.clear();
    for (let k = 0; k < plan.touchedCount; k++) tours.add(plan.touched[k].index);
    this.considerNear(seed, NEAR_SEED);
    for (let k = 0; k < removed.size; k++) this.considerNear(removed.items[k], NEAR_REMOVED);
    this.addToursNear(seed);
    // An idle day has no stop to be found by, so one more tour is drawn: of the seed's nearest rep, or of anyone.
    const nearest = this.nearestTours[seed];
    const anyTour = random.pick(nearest.length > 0 && random.next() < 0.5 ? nearest : plan.tours);
    if (anyTour.room >= this.shortestVisit) tours.add(anyTour.index);
    this.insertion.opensAtALoss = random.next() < 0.5;
    this.fill(random.next() < SEED_FIRST_RATE && !removed.has(seed) ? seed : -1);
  }

  private consider(customer: number): void {
    if (this.plan.visitCount[customer] < this.plan.instance.maxVisits[customer]) this.candidates.add(customer);
  }

  private considerNear(customer: number, count: number): void {
    const near = this.neighbours[customer];
    this.consider(customer);
    for (let rank = Math.min(count, near.length) - 1; rank >= 0; rank--) this.consider(near[rank]);
  }

  /** Most tours are full, so only those with room are worth scanning. */
  private addToursNear(seed: number): void {
    const { plan } = this;
    const near = this.neighbours[seed];
    for (let rank = Math.min(this.scarcity < 0.5 ? 2 * NEAR_TOURS : NEAR_TOURS, near.length) - 1; rank >= 0; rank--) {
      const days = plan.visitDays[near[rank]];
      if (days === 0) continue;
      const tour = plan.tourVisiting(near[rank], days);
      if (tour.room >= this.shortestVisit) this.tours.add(tour.index);
    }
  }

  private sortCandidates(): number {
    const { candidates, order, keys, random, plan } = this;
    const { yields } = this.prices;
    const noise = NOISE * random.next();

    const isByDifficulty =
      random.next() < DIFFICULTY_RATE.spare + this.scarcity * (DIFFICULTY_RATE.scarce - DIFFICULTY_RATE.spare);
    const difficulty = isByDifficulty ? random.pick(this.difficulties) : undefined;
    let count = 0;
    for (let k = 0; k < candidates.size; k++) {
      const customer = candidates.items[k];
      const rate = plan.isNeeded(customer) ? 1e15 * (difficulty?.[customer] ?? 1) : (difficulty ?? yields)[customer];
      const key = rate * (1 + noise * random.next());
      let at = count++;
      for (; at > 0 && keys[at - 1] < key; at--) {
        keys[at] = keys[at - 1];
        order[at] = order[at - 1];
      }
      keys[at] = key;
      order[at] = customer;
    }
    return count;
  }

  /** `first` is a customer to put in before all others and even at a loss, since neighbours may make it pay; or -1. */
  private fill(first: number, timePrice = HIGHEST_TIME_PRICE * this.random.next() * this.hourValue): void {
    const { order, insertion, plan } = this;
    const { duration } = plan.instance;
    insertion.shortRepBonus = this.random.next() < 0.8 ? this.demandWeight : 0;
    insertion.timePrice = timePrice + 1e-9;
    if (first >= 0) this.place(first, Infinity);
    const count = this.sortCandidates();
    let waiting = 0;
    for (let k = 0; k < count; k++) {
      const customer = order[k];
      if (this.place(customer, -timePrice * duration[customer])) order[waiting++] = customer;
    }
    insertion.timePrice = 1e-9;
    for (let k = 0; k < waiting; k++) this.place(order[k], 0);
  }

  /** Makes the visits that are needed or whose net cost is below `limit`. Says whether one more might fit at a higher cost. */
  private place(customer: number, limit: number): boolean {
    const { plan, insertion } = this;
    for (let days = plan.freeDays(customer); days !== 0; days = plan.freeDays(customer)) {
      const needed = plan.neededDays(customer) & days;
      const isFound = needed !== 0 && insertion.find(customer, this.tours, needed, Infinity);
      if (!isFound && !insertion.find(customer, this.tours, days, plan.lacksVisits(customer) ? Infinity : limit))
        return insertion.sawRoom;
      const tour = insertion.tour as DayTour;
      plan.insert(tour, insertion.after, customer);
      if (!plan.holds(tour) || (tour.staysOver && !plan.holds(tour.following as DayTour))) {
        plan.remove(tour, insertion.after + 1);
        plan.settle(tour);
        return false;
      }
    }
    return false;
  }
}
