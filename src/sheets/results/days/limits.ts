// How much of a rep's limits on hours and on the visits of a day a plan uses.
import { JOB_TEXTS } from "../../../i18n/texts";
import type { Wording } from "../../../model/fault-text";
import type { Problem } from "../../../model/problem";
import { hourLimitsOf, visitCount } from "../../../model/rules";
import { stopsOf, type TourLegs } from "./legs";
import type { RepPlan } from "./rep-plans";
import { sum } from "./totals";

export interface UsedLimit {
  unit: "hours" | "visits";
  label: string;
  used: number;
  most: number;
}

export const visitsOn = (legs: TourLegs): number => visitCount(stopsOf(legs).map(({ customer }) => customer));

export function usedLimits(problem: Problem, { rep, days }: RepPlan, wording: Wording): UsedLimit[] {
  const words = JOB_TEXTS[wording.language].results.limits;
  const tours = days.flatMap(({ legs }) => legs ?? []);
  const hours = hourLimitsOf(problem, rep).map((limit): UsedLimit => ({
    unit: "hours",
    label: words.hours(limit.days.length === problem.days ? undefined : wording.onDays(limit.days)),
    used: sum(tours, ({ tour, repDay }) => (limit.days.includes(tour.day) ? repDay.hoursOf(tour) : 0)),
    most: limit.max,
  }));
  const most = Math.max(...days.map(({ repDay }) => repDay.maxVisits));
  const used = Math.max(0, ...tours.map(visitsOn));
  return most < Infinity ? [...hours, { unit: "visits", label: words.dailyVisits, used, most }] : hours;
}

export function limitText({ unit, label, used, most }: UsedLimit, wording: Wording): string {
  const figure = unit === "hours" ? wording.hours : wording.number;
  return JOB_TEXTS[wording.language].results.limits.used(label, figure(used), figure(most));
}
