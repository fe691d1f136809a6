// Two plans next to each other, in words: their totals, and the tours in which they differ.
import { JOB_TEXTS } from "../../i18n/texts";
import { leading, type Wording } from "../../model/fault-text";
import { totalValue, type Tour } from "../../model/plan";
import type { Problem } from "../../model/problem";
import { tidy } from "../../model/schedule";
import { tourKey } from "../../sheets/results/draft";

interface Pair<Item> {
  present: Item;
  changed: Item;
}

export interface TourText {
  value: number;
  /** Each with its start. */
  stops: string[];
}

export interface SideBySide {
  /** The values are not money, and must not be shown. */
  inPoints: boolean;
  totals: Pair<{ value: number; visits: number; tours: number }>;
  tours: ({ title: string } & Pair<TourText | undefined>)[];
}

function tourText({ value, stops, staysOver }: Tour, w: Wording): TourText {
  const { night, home } = JOB_TEXTS[w.language].adviceJob;
  const visits = stops.map(({ customer, start }) => `${w.time(start)} · ${leading(w.customer(customer))}`);
  return { value, stops: [...(visits.length ? visits : [home]), ...(staysOver ? [night] : [])] };
}

/** `problem` is the changed one, and `newRep` is the rep whom only it has. */
export function sideBySide(plans: Pair<Tour[]>, problem: Problem, w: Wording, newRep?: string): SideBySide {
  const repIds = problem.reps.map(({ id }) => id);
  const meetings = new Set(problem.customers.filter(({ meeting }) => meeting).map(({ id }) => id));
  const both = <Result>(of: (tours: Tour[]) => Result): Pair<Result> => ({
    present: of(plans.present),
    changed: of(plans.changed),
  });
  const byKey = both((tours) => new Map(tours.map((tour) => [tourKey(tour), tour])));
  const outline = (tour?: Tour): string =>
    JSON.stringify([tour?.stops.map((stop) => stop.customer), tour?.value.toFixed(2)]);
  const tours = [...new Map([...byKey.present, ...byKey.changed])]
    .filter(([key]) => outline(byKey.present.get(key)) !== outline(byKey.changed.get(key)))
    .sort(([, a], [, b]) => repIds.indexOf(a.rep) - repIds.indexOf(b.rep) || a.day - b.day)
    .map(([key, { rep, day }]) => {
      const [present, changed] = [byKey.present.get(key), byKey.changed.get(key)].map(
        (tour) => tour && tourText(tour, w),
      );
      const who = rep === newRep ? JOB_TEXTS[w.language].adviceJob.newRep(rep) : leading(w.rep(rep));
      return { title: `${who}, ${w.day(day)}`, present, changed };
    });
  const visitsOf = (list: Tour[]): number =>
    list.flatMap(({ stops }) => stops).filter(({ customer }) => !meetings.has(customer)).length;
  return {
    inPoints: w.inPoints,
    totals: both((list) => ({ value: tidy(totalValue(list)), visits: visitsOf(list), tours: list.length })),
    tours,
  };
}
