// The model's word on the tours of a problem with one rep and one day. Stops are positions in the list of customers.
import { indexProblem } from "../../src/model/indexed";
import { scheduleTour } from "../../src/model/schedule";
import { freeHours } from "../oracle/clock";
import { workday } from "../oracle/workday";

export function scheduledDay(problem) {
  const indexed = indexProblem(problem);
  const { busy } = workday(problem, 0, 1);

  /** Undefined if it breaks a rule. */
  function tourOf(stops, staysOver = false) {
    const draft = { rep: problem.reps[0].id, day: 1, stops: stops.map((k) => problem.customers[k].id), staysOver };
    const { tour, faults } = scheduleTour(indexed, draft);
    return faults.length ? undefined : { stops, value: tour.value, hours: freeHours(busy, tour.depart, tour.return) };
  }

  /** A beginning that fails even without the way home is the beginning of no tour. */
  const allTours = (beginning = []) =>
    [...problem.customers.keys()]
      .filter((k) => !beginning.includes(k))
      .map((k) => [...beginning, k])
      .flatMap((stops) => (tourOf(stops, true) ? [tourOf(stops) ?? [], allTours(stops)].flat() : []));

  return { tourOf, allTours };
}
