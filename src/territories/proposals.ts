// The territories that are worth measuring: those that the estimate finds best at a range of costs for a move.
import { Borders, type Terms } from "./borders";
import { concave, efficient, handful, MOST_OPTIONS, type Point } from "./curve";
import { hasNewcomer } from "./fairness";
import { Ended, type Lanes } from "./lanes";
import { CYCLE_WEEKS, excessOver, movesOf, type Owners } from "./team";

const LEVELS = 11;
/** The cost of a move falls from the first of these to the second, in hours of the team's earnings. */
const [DEAREST, CHEAPEST] = [4, 0.02];
const MILLISECONDS_BETWEEN_PAUSES = 50;

export interface Proposal extends Point {
  owners: Owners;
  costOfMove: number;
  /** It gives a new rep their share, and is offered even if that does not pay. */
  isFairShare?: boolean;
  /** By rep, as estimated. */
  workloads: (number | undefined)[];
}

/** Pauses now and then, so that the thread hears a call to stop. */
async function improved(
  borders: Borders,
  terms: Terms,
  costOfMove: number,
  lanes: Lanes,
  seconds: number,
): Promise<Proposal> {
  const [steps, until] = [borders.improve(costOfMove), lanes.secondsLeft - seconds];
  for (let paused = performance.now(); lanes.secondsLeft > until && !steps.next().done;) {
    if (performance.now() < paused + MILLISECONDS_BETWEEN_PAUSES) continue;
    await new Promise((resolve) => setTimeout(resolve));
    if (lanes.isStopped) throw new Ended();
    paused = performance.now();
  }
  const { estimate } = borders;
  return {
    owners: [...estimate.owners],
    costOfMove,
    moves: movesOf(terms.team, estimate.owners),
    value: CYCLE_WEEKS * estimate.value,
    workloads: terms.team.week.reps.map((_, rep) => estimate.workloadOf(rep)),
  };
}

export const proposalAt = (
  terms: Terms,
  start: Owners,
  costOfMove: number,
  lanes: Lanes,
  seconds: number,
): Promise<Proposal> => improved(new Borders(terms, start), terms, costOfMove, lanes, seconds);

/** Lowers the cost of a move step by step and raises it again, which keeps the moves that pay only together. */
export async function proposalsFrom(terms: Terms, start: Owners, lanes: Lanes, seconds: number): Promise<Proposal[]> {
  const borders = new Borders(terms, start);
  const falling = Array.from(
    { length: LEVELS },
    (_, level) => borders.hourValue * DEAREST * (CHEAPEST / DEAREST) ** (level / (LEVELS - 1)),
  );
  const costs = [...falling, ...falling.slice(0, -1).reverse()];
  const until = lanes.secondsLeft - seconds;
  const found = [await improved(borders, terms, Infinity, lanes, 0)];
  for (const [level, cost] of costs.entries()) {
    const share = Math.min(1, 3 / (costs.length - level));
    found.push(await improved(borders, terms, cost, lanes, share * (lanes.secondsLeft - until)));
  }
  const excessOf = ({ workloads }: Proposal): number =>
    excessOver(
      terms.band,
      workloads.map((load, rep) => load && load + (terms.corrections?.[rep] ?? 0)),
    );
  const least = Math.min(...found.map(excessOf));
  const kept = found.filter((proposal) => excessOf(proposal) === least);
  const hull = concave(kept);
  const paying = handful(hull.length > 4 ? hull : efficient(kept));
  // Where moves are cheapest, workloads are fairest.
  const fairest = !terms.band && hasNewcomer(terms.team, terms.geography) ? found[LEVELS] : undefined;
  const proposals = fairest
    ? [
        ...paying.filter(({ moves }) => moves < fairest.moves).slice(0, MOST_OPTIONS - 1),
        { ...fairest, isFairShare: true },
      ]
    : paying;
  return proposals.filter(({ moves }) => moves > 0);
}
