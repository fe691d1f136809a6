// The best territories of a small team at one cost of a move, by branching on customers' owners.
import { chargeFor, TOLERANCE, type Candidate, type Certificate } from "./curve";
import { Ended, type Lanes } from "./lanes";
import type { Relaxation, Relaxed } from "./relaxation";
import { NOBODY, type Owners, type Team } from "./team";

/** A node may take this share of the time that is left. */
const NODE_SHARE = 0.25;

export interface Tree {
  team: Team;
  lanes: Lanes;
  relaxation: Relaxation;
  /** All that were measured. The first one's owners stand in where the tours say nothing. */
  candidates: Candidate[];
  /** Adds them to the candidates, if they meet the demands. */
  measure(owners: Owners): Promise<unknown>;
}

interface Node {
  choices: number[][];
  bound: number;
}

function rounded({ team, candidates }: Tree, choices: number[][], { shares }: Relaxed): Owners {
  return choices.map((reps, k) => {
    const [busiest] = [...shares[k]].sort((a, b) => b[1] - a[1]);
    return busiest?.[0] ?? [team.owners[k], candidates[0].owners[k]].find((rep) => reps.includes(rep)) ?? reps[0];
  });
}

/** How far the customer is from having one owner and paying for a whole move or none. */
function doubtOf(shares: Map<number, number>, owner: number): number {
  const parts = [...shares.values()].sort((a, b) => b - a);
  if (parts.length > 1) return 1 + parts[1];
  return parts.length === 1 && owner !== NOBODY && !shares.has(owner) ? 1 - parts[0] : 0;
}

/** Its bound holds also if time runs out. At an infinite cost, `choices` must move no one. */
export async function branchOnOwners(
  tree: Tree,
  choices: number[][],
  costs: Omit<Certificate, "bound">,
): Promise<Certificate> {
  const { team, lanes, relaxation, candidates } = tree;
  const { costOfMove, costOfExcess } = costs;
  const scoreOf = ({ value, moves, excess }: Candidate): number =>
    value - chargeFor(moves, costOfMove) - chargeFor(excess, costOfExcess);
  const best = (): number => Math.max(...candidates.map(scoreOf));
  const open: Node[] = [{ choices, bound: Infinity }];
  let closed = -Infinity;

  async function explore(node: Node): Promise<Node[]> {
    const relaxed = await relaxation.solve(
      node.choices,
      costOfMove,
      NODE_SHARE * lanes.secondsLeft,
      candidates[0].tours,
    );
    node.bound = Math.min(node.bound, relaxed.bound);
    const owners = rounded(tree, node.choices, relaxed);
    if (node.bound > best() + TOLERANCE / 5) await tree.measure(owners);
    const undecided = [...node.choices.keys()].filter((k) => node.choices[k].length > 1);
    const doubt = (k: number): number => doubtOf(relaxed.shares[k], team.owners[k]);
    const [customer] = undecided.sort((a, b) => doubt(b) - doubt(a) || team.rates[b] - team.rates[a]);
    const excess = candidates.find((known) => `${known.owners}` === `${owners}`)?.excess ?? 0;
    if (customer === undefined) node.bound -= chargeFor(excess, costOfExcess);
    // The relaxation knows nothing of the band, so then any customer is worth deciding.
    else if (node.bound > best() + TOLERANCE / 5 && (doubt(customer) > 1e-9 || excess > 0))
      return node.choices[customer].map((rep) => ({
        choices: node.choices.map((reps, k) => (k === customer ? [rep] : reps)),
        bound: node.bound,
      }));
    closed = Math.max(closed, node.bound);
    return [];
  }

  try {
    while (open.length > 0 && open[0].bound > best() + TOLERANCE / 5 && lanes.secondsLeft > 0) {
      open.splice(0, 1, ...(await explore(open[0])));
      open.sort((a, b) => b.bound - a.bound || 0);
    }
  } catch (error) {
    if (!(error instanceof Ended)) throw error;
  }
  return { ...costs, bound: Math.max(closed, open[0]?.bound ?? -Infinity) };
}
