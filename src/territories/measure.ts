// What territories earn on real tours: each rep's weeks, planned one by one with the same effort.
import { accountOf } from "../model/account";
import { indexProblem } from "../model/indexed";
import type { Plan, Tour } from "../model/plan";
import type { Problem } from "../model/problem";
import { mayBeVisitedBy } from "../model/rules";
import { driveOf, Estimate } from "./estimate";
import type { Geography } from "./geography";
import { Ended, type Lanes } from "./lanes";
import { CYCLE_WEEKS, sum, weekOf, type Owners, type Team } from "./team";

/** A week with no more customers than this is proved at once, which is quicker than searching for a set time. */
const FEW_CUSTOMERS = 8;
const PROOF_SECONDS = 5;

/** For one cycle. */
interface RepFigures {
  /** With parking, in hours. */
  driving: number;
  margins: number;
  costs: number;
  /** What the rep has, and the share of it that all of their customers need, visited or not. */
  hours: number;
  workload?: number;
}

export interface Measured {
  owners: Owners;
  /** Of one cycle: the mean of those that were planned. */
  value: number;
  /** The estimate of it where weekly plans stretch intervals, which the planned weeks cannot do. */
  stretched?: number;
  reps: RepFigures[];
  /** By customer: the visits in one cycle. */
  visits: number[];
  /** By week. */
  tours: Tour[][];
}

export type Figures = Omit<Measured, "tours">;

export interface Effort {
  secondsByVisit: number;
  /** Every week is solved to the end. */
  isExact: boolean;
}

/**
 * A rep's week is planned once for each set of customers, so what a proposal leaves alone adds no noise to its gain.
 * Weeks that are alike are still searched apart, so that the luck of the search shows in how they differ.
 */
export class Measurer {
  private readonly plans = new Map<string, Promise<Plan>>();

  /** `weeks` holds the visits that are due, by week and customer. */
  constructor(
    private readonly team: Team,
    private readonly weeks: number[][],
    private readonly geography: Geography,
    private readonly lanes: Lanes,
    private readonly effort: Effort,
  ) {}

  /** Undefined if some week has no plan that meets the demands. */
  async measure(owners: Owners, isNeeded = false): Promise<Measured | undefined> {
    const { team, weeks } = this;
    const byRep = team.week.reps.map((): number[] => []);
    owners.forEach((rep, k) => byRep[rep].push(k));
    const plans = await Promise.all(
      weeks.map((_, week) => Promise.all(byRep.map((customers, rep) => this.plan(week, rep, customers, isNeeded)))),
    );
    if (plans.flat().some(({ value }) => value === null)) return undefined;
    const tours = plans.map((week) => week.flatMap((plan) => plan.tours));
    const value = (sum(plans.flat().map((plan) => plan.value!)) * CYCLE_WEEKS) / weeks.length;
    return { owners, value, stretched: this.stretched(owners), tours, ...this.figuresOf(owners, byRep, plans) };
  }

  /** A small team is too lumpy for the estimate. */
  private stretched(owners: Owners): number | undefined {
    const { team, geography, effort } = this;
    if (!team.keepsRhythm || effort.isExact) return undefined;
    const estimate = new Estimate(geography, team, owners, 1);
    return CYCLE_WEEKS * sum(team.week.reps.map((_, rep) => estimate.stretched(rep)));
  }

  private plan(week: number, rep: number, owned: number[], isNeeded: boolean): Promise<Plan> {
    const { team, lanes, effort } = this;
    const [own, due] = [team.week.reps[rep], this.weeks[week]];
    const customers = owned.filter((k) => due[k] > 0);
    const isProved = effort.isExact || customers.length <= FEW_CUSTOMERS;
    const key = `${isProved || week} ${rep} ${customers.map((k) => `${k}x${due[k]}`)}`;
    const known = this.plans.get(key);
    if (known) return known;
    const problem = (): Problem =>
      weekOf(team, due, [rep], customers, (customer) => ({ reps: mayBeVisitedBy(customer, own) ? undefined : [] }));
    const prove = (): Promise<Plan> => lanes.solve(() => [problem(), { timeLimit: PROOF_SECONDS }], isNeeded);
    const timeLimit = effort.secondsByVisit * sum(customers.map((k) => due[k]));
    const search = async (): Promise<Plan> => {
      const plan = await lanes.solve(
        () => [problem(), { timeLimit, searchOnly: true, seed: lanes.seed + week }],
        isNeeded,
      );
      // Demands can be hard to meet, and only a proof tells that from impossible.
      return plan.value === null ? prove() : plan;
    };
    const plan = isProved ? prove() : search();
    this.plans.set(key, plan);
    plan.catch((error) => error instanceof Ended && this.plans.delete(key));
    return plan;
  }

  private figuresOf(owners: Owners, byRep: number[][], plans: Plan[][]): Pick<Measured, "reps" | "visits"> {
    const { team, weeks, geography } = this;
    const { customers, reps } = team.week;
    const perCycle = CYCLE_WEEKS / weeks.length;
    const indexed = indexProblem(team.week);
    const visits = customers.map(() => 0);
    for (const { stops } of plans.flat().flatMap(({ tours }) => tours))
      for (const stop of stops) visits[indexed.customers.get(stop.customer)!.place - reps.length] += perCycle;
    const figures = byRep.map((owned, rep): RepFigures => {
      const accounts = plans.map((week) => accountOf(indexed, week[rep].tours));
      const mean = (part: "driving" | "parking" | "margins" | "costs"): number =>
        perCycle * sum(accounts.map((account) => account[part] ?? 0));
      const driving = mean("driving") + mean("parking");
      const work = owned.map((k) => {
        const due = perCycle * sum(weeks.map((week) => week[k]));
        return due * customers[k].duration + (due - visits[k]) * driveOf(geography, team, owners, k);
      });
      const hours = CYCLE_WEEKS * geography.reps[rep].hours;
      const workload = hours > 0 ? (sum(work) + driving) / hours : undefined;
      return { driving, margins: mean("margins"), costs: mean("costs"), hours, workload };
    });
    return { reps: figures, visits };
  }
}
