// "One more day" needs to know who is open on the day after the week's last, which the problem as read does not say.
import { DEFAULT_LANGUAGE } from "../../i18n/language";
import type { Customer, Problem, TimeWindow } from "../../model/problem";
import { allDays, workingDays } from "../../model/rules";
import { weekdayOfDay } from "../../sheets/read/calendar";
import type { WorkbookData } from "../../sheets/grid";
import { SETTINGS } from "../../sheets/read/catalogue";
import { readInput } from "../../sheets/read/read-input";
import type { Opened, OpenOptions } from "../open";
import { problemOf } from "../outcome";

export const withDays = (options: OpenOptions, days: number): OpenOptions => ({
  ...options,
  settings: [...(options.settings ?? []), [SETTINGS.days.header[DEFAULT_LANGUAGE], days]],
});

function onlyOn(days: number[], windows: TimeWindow[]): TimeWindow[] {
  return windows
    .map((window) => ({ ...window, days: days.filter((day) => window.days?.includes(day) ?? true) }))
    .filter((window) => window.days.length > 0);
}

/** The workbook's problem with one more day in each week, on which no rep works. So it has the very same plans. */
export function withLongerWeek(data: WorkbookData, opened: Opened): Problem {
  const problem = problemOf(opened);
  const weekday = Number(opened.reading.settings.find(({ key }) => key === "days")?.value) + 1;
  if (weekday > 7) return problem;
  const longer = { ...problem, days: problem.days + 1 };
  const [oldDays, newDays] = [false, true].map((isNew) =>
    allDays(longer).filter((day) => (weekdayOfDay(day) === weekday) === isNew),
  );
  const then = new Map(
    readInput(data, withDays(opened.options, weekday)).problem?.customers.map((customer) => [customer.id, customer]),
  );
  const anyTime = [{ from: 0, to: Math.max(24, ...problem.reps.map(({ to }) => to + 1)) }];
  const withNewDays = (customer: Customer): Customer => {
    const { windows } = then.get(customer.id) ?? { windows: [] };
    if (JSON.stringify(windows) === JSON.stringify(customer.windows)) return customer;
    return {
      ...customer,
      windows: [...onlyOn(oldDays, customer.windows ?? anyTime), ...onlyOn(newDays, windows ?? anyTime)],
    };
  };
  const reps = problem.reps.map((rep) => ({ ...rep, days: workingDays(problem, rep) }));
  return { ...longer, reps, customers: problem.customers.map(withNewDays) };
}
