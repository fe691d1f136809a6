// The weeks that were recorded and those of the plan, side by side.
import { JOB_TEXTS } from "../../../i18n/texts";
import { KM_PER_MILE } from "../../../model/distance";
import { daysBetween } from "../../history/carry-over";
import type { WeekStep } from "../../history/closed-weeks";
import { text } from "../../layout/cells";
import type { Page } from "../../layout/page";
import { dateText, momentOf } from "../../dates";
import { toursOf, workOf, type Work } from "../days/work";
import type { View } from "../view";
import { addTable, count, hours, type Labelled } from "./layout";

/** A recorded week counts the visits that were made, and the driving as it was planned. */
export interface Week extends Pick<Work, "visits" | "driving" | "distance"> {
  money?: number;
  missed?: number;
  overdue?: number;
}

export interface Weeks {
  /** The oldest first. */
  recorded: Labelled<Week>[];
  /** The one that ended on the day before the plan. */
  last?: Week;
  planned: Labelled<Week>[];
}

export function weeksOf(view: View, steps: WeekStep[]): Weeks {
  const { language, problem, coverage, distanceUnit } = view;
  const { weekOf } = view.result;
  const words = JOB_TEXTS[language].summary;
  const recorded = steps.flatMap(({ weeks: [monday], figures }) => {
    const daysAgo = daysBetween(monday, weekOf);
    if (!figures || daysAgo <= 0) return [];
    const { done, margins, costs, km, ...others } = figures;
    return {
      ...others,
      daysAgo,
      label: dateText(momentOf(monday, 1), language),
      visits: done,
      // Without margins, that week was planned by class or by visits.
      money: costs === undefined || margins === 0 ? undefined : margins - costs,
      distance: km && km / (distanceUnit === "miles" ? KM_PER_MILE : 1),
    };
  });
  const tours = toursOf(view.reps);
  const weekCount = Math.ceil(problem.days / 7);
  const planned = Array.from({ length: weekCount }, (_, week) => ({
    ...workOf(
      tours.filter(({ tour }) => Math.ceil(tour.day / 7) === week + 1),
      view.odometer,
    ),
    label: weekOf ? dateText(momentOf(weekOf, 1 + 7 * week), language) : words.weekNumber(week + 1),
    overdue: week === weekCount - 1 ? coverage?.total.overdue : undefined,
  }));
  return { recorded, last: recorded.findLast(({ daysAgo }) => daysAgo === 7), planned };
}

export function addWeeks(page: Page, view: View, { recorded, planned }: Weeks): void {
  const { summary: words, coverage: say } = JOB_TEXTS[view.language];
  const hasPast = recorded.length > 0;
  if (!hasPast && planned.length < 2) return;
  page.section(words.weeks);
  addTable<Week>(page, {
    corner: view.result.weekOf && words.weekOf,
    rows: [...recorded, ...planned],
    columns: [
      hasPast && {
        header: "",
        cell: ({ missed }) => text(missed === undefined ? words.isPlanned : words.isRecorded),
      },
      { header: words.visits, cell: ({ visits }) => count(visits) },
      hasPast && { header: words.missed, cell: ({ missed }) => count(missed) },
      hasPast && !!view.coverage && { header: say.overdue, cell: ({ overdue }) => count(overdue) },
      { header: words.drivingHours, cell: ({ driving }) => hours(driving) },
      !!view.odometer && { header: view.odometer.header, cell: ({ distance }) => count(distance) },
      !view.problem.inPoints && { header: words.netMargin, cell: ({ money }) => view.amount(money) },
    ],
  });
}
