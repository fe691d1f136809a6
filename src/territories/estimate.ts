// What territories earn in an average week, without any one week's tours. It is smooth, so that a search on it cannot
// pick up gains that come only from who happens to be due together.
import { isDemanded } from "../model/rules";
import type { Geography } from "./geography";
import { sum, type Owners, type Team } from "./team";

/** The rest of the way out and home is spent between customers who lie along it. */
const COMMUTE = 0.7;
const LEAST_USEFUL_SHARE = 0.2;
/** Visits begin to be lost at the first share of a rep's hours, and no more fit at the second. */
const [TIGHT, FULL] = [0.86, 0.96];
const PRICE_STEPS = 24;
/** Intervals begin to stretch at the first workload, and from the second on, every further hour is lost. */
const [STRETCHING, STRETCHED] = [0.8, 1.08];
/** A customer who is worth this many times the usual one in a year keeps the rhythm when others stretch. */
const PROTECTED = 2;

/** Of one rep's week. */
interface Totals {
  /** What all of the customers need and earn, and the part of that which may stretch. */
  needs: number;
  hours: number;
  net: number;
  elasticHours: number;
  elasticNet: number;
}

function stretchingCustomers({ week, rates }: Team, earnings: number[]): boolean[] {
  const yearly = rates.map((rate, k) => rate * earnings[k]);
  let left = sum(rates) / 2;
  const usual = [...rates.keys()].sort((a, b) => yearly[a] - yearly[b]).find((k) => (left -= rates[k]) <= 0) ?? 0;
  return week.customers.map((customer, k) => !isDemanded(customer) && yearly[k] <= PROTECTED * yearly[usual]);
}

/** The driving that one visit causes. It depends on which of the neighbours have the same owner. */
export function driveOf(geography: Geography, { week, rates }: Team, owners: Owners, k: number): number {
  const [rep, neighbours, hops] = [owners[k], geography.neighbours[k], geography.hops[k]];
  const way = geography.way(rep, k);
  // The expected drive from the nearest visit of the same week that lies closer to the base, or from the base. Such
  // drives form a tree, so a remote group pays once for being remote.
  const longest = Math.min(way / 2, neighbours.length < rates.length - 1 ? 2 * hops[hops.length - 1] : Infinity);
  let [hop, chance] = [0, 1];
  for (let rank = 0; rank < neighbours.length && chance > 1e-3 && hops[rank] < longest; rank++) {
    const other = neighbours[rank];
    if (owners[other] !== rep || (geography.way(rep, other) - way || other - k) > 0) continue;
    const share = chance * Math.min(1, rates[other]);
    hop += share * hops[rank];
    chance -= share;
  }
  hop += chance * longest;
  const { dayHours, tripDays } = geography.reps[rep];
  const { duration } = week.customers[k];
  return (duration + hop) / Math.max(LEAST_USEFUL_SHARE, 1 - (COMMUTE * way) / (dayHours * tripDays)) - duration;
}

/** Of an estimate that is kept up to date while owners change. */
export class Estimate {
  private readonly totals: Totals[];
  /** By rep and price of an hour: what the hours are worth, plus what the visits earn beyond that. */
  private readonly worths: Float64Array[];
  private readonly prices: number[];
  /** By customer, like all below. */
  private readonly drives: number[];
  private readonly earnings: number[];
  private readonly demanded: boolean[];
  private readonly elastic: boolean[];
  /** Those who have it among their neighbours. */
  private readonly dependents: number[][];

  /** `drivingFactor` fits the estimate to real tours. */
  constructor(
    private readonly geography: Geography,
    private readonly team: Team,
    readonly owners: Owners,
    private readonly drivingFactor: number,
  ) {
    const { customers, costPerHour } = team.week;
    const { indexed } = geography;
    this.earnings = customers.map((customer, k) => indexed.repDay(owners[k], 1).earns(customer));
    this.demanded = customers.map(isDemanded);
    this.elastic = stretchingCustomers(team, this.earnings);
    this.dependents = customers.map(() => []);
    geography.neighbours.forEach((near, k) => near.forEach((other) => this.dependents[other].push(k)));
    this.drives = customers.map((_, k) => this.driveTo(k));

    const yields = customers.map(({ duration }, k) => this.earnings[k] / (duration + this.drives[k] + 1e-6));
    const usual = Math.max(costPerHour, 1e-3, yields.sort((a, b) => a - b)[yields.length >> 1] ?? 0);
    this.prices = Array.from({ length: PRICE_STEPS }, (_, step) => usual * (0.12 * step + (step / 11) ** 4));
    const worthOfHour = (price: number): number =>
      price * FULL - ((FULL - TIGHT) * (usual ** 2 - Math.max(0, usual - price) ** 2)) / (2 * usual);
    this.worths = geography.reps.map(({ hours }) => Float64Array.from(this.prices, (p) => hours * worthOfHour(p)));
    this.totals = geography.reps.map(() => ({ needs: 0, hours: 0, net: 0, elasticHours: 0, elasticNet: 0 }));
    for (const k of customers.keys()) this.count(k, 1);
  }

  /** Weekly plans that keep the rhythm lie between the two ways to be short of time, so a move must pay in both. */
  valueOf(rep: number): number {
    return this.team.keepsRhythm ? (this.selective(rep) + this.stretched(rep)) / 2 : this.selective(rep);
  }

  /** No one is dropped, however little a visit pays: the intervals of all but the best customers stretch evenly. */
  stretched(rep: number): number {
    const { hours, net, elasticHours, elasticNet } = this.totals[rep];
    const available = this.geography.reps[rep].hours;
    const [beyond, ramp] = [hours - STRETCHING * available, (STRETCHED - STRETCHING) * available];
    if (beyond <= 1e-9) return net;
    const lost = beyond < ramp ? beyond ** 2 / (2 * ramp) : beyond - ramp / 2;
    if (lost <= elasticHours) return net - (elasticNet * lost) / elasticHours;
    return ((net - elasticNet) * (hours - lost)) / (hours - elasticHours);
  }

  /** The best choice of visits within the rep's hours, by duality. */
  private selective(rep: number): number {
    let least = Infinity;
    for (const worth of this.worths[rep]) least = Math.min(least, worth);
    return least;
  }

  get value(): number {
    return sum(this.totals.map((_, rep) => this.valueOf(rep)));
  }

  /** Undefined for a rep without hours. */
  workloadOf(rep: number): number | undefined {
    const { hours } = this.geography.reps[rep];
    return hours > 0 ? this.totals[rep].needs / hours : undefined;
  }

  move(customer: number, to: number): void {
    const { owners, geography } = this;
    const from = owners[customer];
    this.count(customer, -1);
    owners[customer] = to;
    this.drives[customer] = this.driveTo(customer);
    this.count(customer, 1);
    for (const other of this.dependents[customer]) {
      const rep = owners[other];
      if ((rep !== from && rep !== to) || geography.way(rep, customer) > geography.way(rep, other)) continue;
      const drive = this.driveTo(other);
      if (drive === this.drives[other]) continue;
      this.count(other, -1);
      this.drives[other] = drive;
      this.count(other, 1);
    }
  }

  private driveTo(k: number): number {
    return this.drivingFactor * driveOf(this.geography, this.team, this.owners, k);
  }

  private count(k: number, sign: 1 | -1): void {
    const { geography, team, prices } = this;
    const rep = this.owners[k];
    const { days, dayHours, leastVisitHours } = geography.reps[rep];
    const hours = team.week.customers[k].duration + this.drives[k];
    const visits = sign * team.rates[k];
    const [totals, worths] = [this.totals[rep], this.worths[rep]];
    totals.needs += visits * hours;
    if (!geography.canVisit(rep, k)) {
      // Worse than any owner who can meet the demand.
      if (this.demanded[k]) prices.forEach((_, step) => (worths[step] -= visits * dayHours * prices[PRICE_STEPS - 1]));
      return;
    }
    const net = this.earnings[k] - days[0].driveCost(this.drives[k]) - (days[0].costPerDay * hours) / dayHours;
    const used = Math.max(hours, leastVisitHours);
    totals.hours += visits * used;
    totals.net += visits * net;
    if (this.elastic[k]) {
      totals.elasticHours += visits * used;
      totals.elasticNet += visits * net;
    }
    for (let step = 0; step < PRICE_STEPS; step++) {
      const left = net - prices[step] * used;
      if (left <= 0 && !this.demanded[k]) break;
      worths[step] += visits * left;
    }
  }
}
