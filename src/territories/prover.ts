// Proves what no territories can earn, for the options that were measured.
import type { Terms } from "./borders";
import {
  concave,
  efficient,
  nearestToBand,
  optionsAmong,
  slopeBetween,
  TOLERANCE,
  type Candidate,
  type Certificate,
} from "./curve";
import { branchOnOwners, type Tree } from "./exact";
import type { Lanes } from "./lanes";
import { Relaxation } from "./relaxation";
import { CYCLE_WEEKS, NOBODY, sum } from "./team";

/** Where the options differ by more than this share of their value, those with few moves get bounds of their own. */
const WIDE_CURVE = 0.015;

/** The bound until there is a better one: every visit that is due, and no costs. */
function allVisitsValue({ team, geography }: Terms, weeks: number[][]): number {
  const earnings = team.week.customers.map((customer) => Math.max(0, geography.indexed.repDay(0, 1).earns(customer)));
  return (sum(weeks.map((due) => sum(due.map((visits, k) => visits * earnings[k])))) * CYCLE_WEEKS) / weeks.length;
}

export class Prover {
  /** They hold also where a proof was cut short. */
  readonly certificates: Certificate[];

  /** `candidates` grows as territories are measured. */
  constructor(
    private readonly terms: Terms,
    private readonly weeks: number[][],
    private readonly lanes: Lanes,
    private readonly candidates: Candidate[],
  ) {
    this.certificates = [{ costOfMove: 0, costOfExcess: 0, bound: allVisitsValue(terms, weeks) }];
  }

  /** One bound for any number of moves, one for none, which decides what gain is proved, and maybe some between. */
  async proveBounds(): Promise<void> {
    const { terms, weeks, lanes } = this;
    const relaxation = new Relaxation(terms.team, weeks, lanes, true);
    const options = optionsAmong(this.candidates, efficient);
    const [first, last] = [options[0], options.at(-1)!];
    const runs = [{ costOfMove: Infinity, start: first }];
    if (options.length > 1) runs.unshift({ costOfMove: 0, start: last });
    if (options.length > 2 && last.value - first.value > WIDE_CURVE * Math.abs(last.value)) {
      const between = (options.length > 4 ? [1, 3] : [1]).filter((k) => options[k].value > options[k - 1].value);
      runs.push(...between.map((k) => ({ costOfMove: slopeBetween(options[k - 1], options[k]), start: options[k] })));
    }
    for (const [index, { costOfMove, start }] of runs.entries())
      if (lanes.secondsLeft > 0)
        await this.certify(relaxation, costOfMove, lanes.secondsLeft / (runs.length - index), start);
  }

  /** Solves at the slopes beside each option, until none of them finds better territories. */
  async proveBest(measure: Tree["measure"]): Promise<void> {
    const { terms, weeks, lanes, candidates, certificates } = this;
    const { team, band } = terms;
    const relaxation = new Relaxation(team, weeks, lanes, false);
    const tree = { team, lanes, relaxation, candidates, measure };
    // More than any two territories differ by.
    const ample = 1 + 2 * (Math.abs(certificates[0].bound) + Math.abs(candidates[0].value));
    const costOfExcess = band ? ample * (team.rates.length + 1) : 0;
    const tried: number[] = [];
    const isNew = (cost: number): boolean => !tried.some((other) => other === cost || Math.abs(other - cost) < 1e-9);
    for (const costOfMove of [0, Infinity])
      await this.certify(relaxation, costOfMove, 0.2 * lanes.secondsLeft, candidates[0]);
    while (lanes.secondsLeft > 0 && !lanes.isStopped) {
      const hull = concave(nearestToBand(candidates));
      const slopes = optionsAmong(candidates, concave).flatMap((option) => {
        const at = hull.indexOf(option);
        return at > 0 ? slopeBetween(hull[at - 1], option) : at === 0 && option.moves > 0 ? ample : [];
      });
      const costOfMove = [TOLERANCE, Infinity, ...slopes].find(isNew);
      if (costOfMove === undefined) return;
      tried.push(costOfMove);
      certificates.push(await branchOnOwners(tree, this.choicesAt(costOfMove), { costOfMove, costOfExcess }));
    }
  }

  private async certify(relaxation: Relaxation, costOfMove: number, seconds: number, start: Candidate): Promise<void> {
    const { bound } = await relaxation.solve(this.choicesAt(costOfMove), costOfMove, seconds, start.tours);
    this.certificates.push({ costOfMove, costOfExcess: 0, bound });
  }

  private choicesAt(costOfMove: number): number[][] {
    const { owners } = this.terms.team;
    return this.terms.choices.map((reps, k) => (costOfMove === Infinity && owners[k] !== NOBODY ? [owners[k]] : reps));
  }
}
