import type { IndexedProblem } from "../../model/indexed";
import type { Rep } from "../../model/problem";
import type { RepDay } from "../../model/rep-day";
import { workingDays } from "../../model/rules";

/** The days on which a rep could visit anyone. */
export interface RepDays {
  rep: Rep;
  place: number;
  working: number[];
  /** The working days that are not locked. */
  open: number[];
}

export function teamDaysOf({ problem }: IndexedProblem): RepDays[] {
  const locked = new Set(problem.lockedTours?.map(({ rep, day }) => `${day} ${rep}`));
  return problem.reps.map((rep, place) => {
    const working = rep.maxTours === 0 || rep.maxVisits === 0 ? [] : workingDays(problem, rep);
    return { rep, place, working, open: working.filter((day) => !locked.has(`${day} ${rep.id}`)) };
  });
}

/** What holds for a rep unless a day has rules of its own. No rule can name day 0. */
export const usualDay = (indexed: IndexedProblem, place: number): RepDay => indexed.repDay(place, 0);
