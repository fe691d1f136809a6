import { accountOf, type Account } from "../../../model/account";
import type { IndexedProblem } from "../../../model/indexed";
import { totalValue, type Tour } from "../../../model/plan";
import type { Rep } from "../../../model/problem";

export interface RepTotals extends Account {
  rep: Rep;
  tours: number;
  nights: number;
  /** From leaving to returning, without busy time. */
  hours: number;
  value: number;
}

export const sum = <Item>(items: Item[], of: (item: Item) => number): number =>
  items.reduce((total, item) => total + of(item), 0);

/** One for each rep of the problem, in its order. */
export function repTotals(indexed: IndexedProblem, planned: Tour[]): RepTotals[] {
  return indexed.problem.reps.map((rep, place) => {
    const tours = planned.filter((tour) => tour.rep === rep.id);
    return {
      ...accountOf(indexed, tours),
      rep,
      tours: tours.length,
      nights: tours.filter(({ staysOver }) => staysOver).length,
      hours: sum(tours, (tour) => indexed.repDay(place, tour.day).hoursOf(tour)),
      value: totalValue(tours),
    };
  });
}
