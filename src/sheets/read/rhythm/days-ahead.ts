// The days after the plan on which each rep is at work, so that visits are brought forward before leave and holidays.
import { weekdayOfDay, type Calendar } from "../calendar";
import { isFor } from "../calendar-sheet/clashes";
import { wholeDaysOff } from "../calendar-sheet/entries";
import type { CalendarLayout } from "../calendar-sheet/find";
import type { Context } from "../context";
import type { PlaceFinder } from "../place-finder";
import type { ReadRep } from "../rep-days/reps";

/** No absence that begins later changes what can wait. */
const WEEKS_AHEAD = 6;

export interface DaysAhead {
  /** The weekdays of a week without absences. */
  weekdays: number[];
  days: number[];
}

export function readDaysAhead(
  reps: ReadRep[],
  layouts: CalendarLayout[],
  surroundings: { calendar: Calendar; findRep: PlaceFinder; context: Context },
): DaysAhead[] {
  const calendar = surroundings.calendar.following(WEEKS_AHEAD);
  const absences = wholeDaysOff(layouts, { ...surroundings, calendar });
  return reps.map(({ rep, workdays, origins }) => {
    const away = origins.flatMap(({ rule, days }) => (rule === "daysOff" ? [] : days));
    const usual = [...workdays.map(({ day }) => day), ...away];
    const weekdays = [...new Set((usual.length ? usual : calendar.workingDays).map(weekdayOfDay))];
    const off = new Set(absences.flatMap((entry) => (isFor(entry, rep.id) ? entry.days : [])));
    return {
      weekdays,
      days: calendar.workingDays.filter((day) => weekdays.includes(weekdayOfDay(day)) && !off.has(day)),
    };
  });
}
