// A bound on what any territories earn less a cost for each move. The weeks are solved apart, so that a customer may
// have another rep in each, and a visit by another than today's owner pays its share of the move.
import { draftOf, type Plan, type Tour } from "../model/plan";
import type { Customer, Problem } from "../model/problem";
import { mayBeVisitedBy } from "../model/rules";
import { chargeFor } from "./curve";
import type { Lanes } from "./lanes";
import { CYCLE_WEEKS, NOBODY, sum, weekOf, type Team } from "./team";

export interface Relaxed {
  /** -Infinity if no such territories meet the demands. */
  bound: number;
  /** By customer: each rep's share of the visits that are due, in the plans that were found. */
  shares: Map<number, number>[];
}

interface Part {
  reps: number[];
  customers: number[];
}

/** Reps who share no customer are planned apart, which is far easier to prove. */
function partsOf(repCount: number, customers: number[], choices: number[][]): Part[] {
  const groups = Array.from({ length: repCount }, (_, rep): Part => ({ reps: [rep], customers: [] }));
  for (const k of customers) {
    const part = groups[choices[k][0]];
    part.customers.push(k);
    for (const rep of choices[k]) {
      const other = groups[rep];
      if (other === part) continue;
      part.reps.push(...other.reps);
      part.customers.push(...other.customers);
      for (const member of other.reps) groups[member] = part;
    }
  }
  const ascending = (numbers: number[]): number[] => numbers.sort((a, b) => a - b);
  return [...new Set(groups)].map((part) => ({ reps: ascending(part.reps), customers: ascending(part.customers) }));
}

const boundOf = ({ status, bound }: Plan): number => (status === "infeasible" ? -Infinity : (bound ?? Infinity));

export class Relaxation {
  private readonly plans = new Map<string, Promise<Plan>>();
  /** By customer, over all weeks. */
  private readonly due: number[];

  constructor(
    private readonly team: Team,
    private readonly weeks: number[][],
    private readonly lanes: Lanes,
    /** Otherwise its plans matter too. */
    private readonly boundFirst: boolean,
  ) {
    this.due = team.rates.map((_, k) => sum(weeks.map((week) => week[k])));
  }

  /**
   * `choices` are each customer's possible owners; at an infinite cost, they must move no one. The runs take `seconds`
   * in all, and go on from `start`.
   */
  async solve(choices: number[][], costOfMove: number, seconds: number, start: Tour[][]): Promise<Relaxed> {
    const { team, weeks } = this;
    const perCycle = CYCLE_WEEKS / weeks.length;
    const mayStay = (k: number): boolean => choices[k].includes(team.owners[k]);
    const chargeOf = (k: number): number =>
      mayStay(k) && choices[k].length > 1 ? costOfMove / perCycle / this.due[k] : 0;
    const runs = weeks.flatMap((due, week) => {
      const present = [...due.keys()].filter((k) => due[k] > 0);
      return partsOf(team.week.reps.length, present, choices).map((part) => {
        const terms = part.customers.map((k) => [
          k,
          due[k],
          chargeOf(k),
          choices[k].length < part.reps.length && choices[k],
        ]);
        return { ...part, week, key: JSON.stringify([part.reps, terms]), weight: 1 + part.customers.length ** 2 };
      });
    });
    // The small ones go first, since they may leave time over.
    const fresh = [...new Map(runs.map((run) => [run.key, run])).values()]
      .filter(({ key }) => !this.plans.has(key))
      .sort((a, b) => a.weight - b.weight);
    const run = this.lanes.sharing(
      seconds,
      fresh.map(({ weight }) => weight),
    );
    for (const { key, week, reps, customers, weight } of fresh) {
      const problem = (): Problem =>
        weekOf(team, weeks[week], reps, customers, (customer, k) =>
          this.termsOf(customer, team.owners[k], choices[k], chargeOf(k)),
        );
      const ids = new Set(reps.map((rep) => team.week.reps[rep].id));
      this.plans.set(
        key,
        run(weight, problem, {
          boundFirst: this.boundFirst,
          start: start[week].filter(({ rep }) => ids.has(rep)).map(draftOf),
        }),
      );
    }
    const plans = await Promise.all(runs.map(({ key }) => this.plans.get(key)!));
    const certainMoves = team.owners.filter((owner, k) => owner !== NOBODY && !mayStay(k)).length;
    const bounds = plans.map(boundOf);
    const bound = bounds.includes(-Infinity) ? -Infinity : perCycle * sum(bounds) - chargeFor(certainMoves, costOfMove);
    return { bound, shares: this.sharesOf(plans) };
  }

  private termsOf(customer: Customer, owner: number, choices: number[], charge: number): Partial<Customer> {
    const { reps } = this.team.week;
    const allowed = choices.map((rep) => reps[rep]).filter((rep) => mayBeVisitedBy(customer, rep));
    const charges = charge > 0 ? [{ amount: -charge }, { amount: charge, reps: [reps[owner].id] }] : [];
    return {
      reps: allowed.length < reps.length ? allowed.map(({ id }) => id) : undefined,
      ...(charge > 0 && { adjustments: [...(customer.adjustments ?? []), ...charges] }),
      sameRep: true,
    };
  }

  private sharesOf(plans: Plan[]): Relaxed["shares"] {
    const [reps, customers] = [this.team.week.reps, this.team.week.customers].map(
      (list) => new Map(list.map(({ id }, index) => [id, index])),
    );
    const shares = this.due.map(() => new Map<number, number>());
    for (const tour of plans.flatMap(({ tours }) => tours))
      for (const stop of tour.stops) {
        const [k, rep] = [customers.get(stop.customer)!, reps.get(tour.rep)!];
        shares[k].set(rep, (shares[k].get(rep) ?? 0) + 1 / this.due[k]);
      }
    return shares;
  }
}
