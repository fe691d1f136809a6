// Two plans next to each other, in words: their totals, and the tours in which they differ.
import { JOB_TEXTS } from "../../i18n/texts";
import { accountOf, type Account } from "../../model/account";
import { leading, type Wording } from "../../model/fault-text";
import { indexProblem } from "../../model/indexed";
import { totalValue, type Tour } from "../../model/plan";
import type { Problem } from "../../model/problem";
import { tidy } from "../../model/schedule";
import { isSameTour, tourKey } from "../../sheets/results/draft/draft";

interface Pair<Item> {
  present: Item;
  changed: Item;
}

/** How a stop differs from the other plan: it has no visit there, one on another tour, or one at another time. */
export type Mark = "added" | "dropped" | "moved" | "retimed";

export interface StopText {
  /** With its start. */
  text: string;
  mark?: Mark;
}

export interface SideBySide {
  totals: Pair<Account & { value: number; tours: number }>;
  tours: ({ title: string } & Pair<StopText[] | undefined>)[];
}

/** A shift that a customer would not notice, in hours. */
const SLIGHT = 0.25;

function stopTexts(tour: Tour, others: Tour[], alone: Mark, w: Wording): StopText[] {
  const { night, home } = JOB_TEXTS[w.language].adviceJob;
  const twin = others.find((other) => isSameTour(other, tour));
  function markOf({ customer, start }: Tour["stops"][number]): Mark | undefined {
    const same = twin?.stops.find((stop) => stop.customer === customer);
    if (same) return alone === "added" && Math.abs(same.start - start) >= SLIGHT ? "retimed" : undefined;
    return others.some(({ stops }) => stops.some((stop) => stop.customer === customer)) ? "moved" : alone;
  }
  const visits = tour.stops.map((stop) => ({
    text: `${w.time(stop.start)} · ${leading(w.customer(stop.customer))}`,
    mark: markOf(stop),
  }));
  const stay: StopText[] = tour.staysOver ? [{ text: night, mark: twin?.staysOver ? undefined : alone }] : [];
  return [...(visits.length ? visits : [{ text: home }]), ...stay];
}

/** `newRep` is the rep whom only the changed problem has. */
export function sideBySide(plans: Pair<Tour[]>, problems: Pair<Problem>, w: Wording, newRep?: string): SideBySide {
  const repIds = problems.changed.reps.map(({ id }) => id);
  const both = <Result>(of: (side: keyof Pair<unknown>) => Result): Pair<Result> => ({
    present: of("present"),
    changed: of("changed"),
  });
  const byKey = both((side) => new Map(plans[side].map((tour) => [tourKey(tour), tour])));
  const outline = (tour?: Tour): string =>
    JSON.stringify([tour?.stops.map((stop) => stop.customer), tour?.value.toFixed(2)]);
  const tours = [...new Map([...byKey.present, ...byKey.changed])]
    .filter(([key]) => outline(byKey.present.get(key)) !== outline(byKey.changed.get(key)))
    .sort(([, a], [, b]) => repIds.indexOf(a.rep) - repIds.indexOf(b.rep) || a.day - b.day)
    .map(([key, { rep, day }]) => {
      const [present, changed] = [byKey.present.get(key), byKey.changed.get(key)];
      const who = rep === newRep ? JOB_TEXTS[w.language].adviceJob.newRep(rep) : leading(w.rep(rep));
      return {
        title: `${who}, ${w.day(day)}`,
        present: present && stopTexts(present, plans.changed, "dropped", w),
        changed: changed && stopTexts(changed, plans.present, "added", w),
      };
    });
  return {
    totals: both((side) => ({
      ...accountOf(indexProblem(problems[side]), plans[side]),
      value: tidy(totalValue(plans[side])),
      tours: plans[side].length,
    })),
    tours,
  };
}
