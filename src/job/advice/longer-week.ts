// "One more day" needs to know what holds on the days that a rep does not work, and who is open on the day after the
// week's last. The problem as read says neither.
import { DEFAULT_LANGUAGE } from "../../i18n/language";
import { TEXTS } from "../../i18n/texts";
import type { Origins } from "../../model/origins";
import type { Customer, Problem, Rep, TimeWindow } from "../../model/problem";
import { allDays, workingDays } from "../../model/rules";
import type { WorkbookData } from "../../sheets/grid";
import { weekdayOfDay } from "../../sheets/read/calendar";
import { readInput } from "../../sheets/read/read-input";
import { withSetting, type Opened, type OpenOptions } from "../open";
import { problemOf } from "../outcome";

export const withDays = (options: OpenOptions, days: number): OpenOptions =>
  withSetting(options, { kind: "setting", key: "days" }, days);

const ignoringWorkingDays = (options: OpenOptions): OpenOptions =>
  withSetting(
    options,
    { kind: "column", table: "reps", field: "days" },
    TEXTS[DEFAULT_LANGUAGE].catalogue.choices.noColumn,
  );

function onlyOn<Rule extends { days?: number[] }>(days: number[], rules: Rule[] = []): (Rule & { days: number[] })[] {
  return rules
    .map((rule) => ({ ...rule, days: days.filter((day) => rule.days?.includes(day) ?? true) }))
    .filter((rule) => rule.days.length > 0);
}

/**
 * The workbook's problem with one more day in each week, on which no rep works. So it has the very same plans. The
 * origins also tell of leave and holidays on the days that a rep could add.
 */
export function longerWeek(data: WorkbookData, opened: Opened): { problem: Problem; origins: Origins } {
  const problem = problemOf(opened);
  const daysPerWeek = Number(opened.reading.settings.find(({ key }) => key === "days")?.value);
  const weekday = Math.min(7, daysPerWeek + 1);
  const longer = { ...problem, days: problem.days + weekday - daysPerWeek };
  const newDays = allDays(longer).filter((day) => weekday > daysPerWeek && weekdayOfDay(day) === weekday);
  const oldDays = allDays(longer).filter((day) => !newDays.includes(day));
  const then = readInput(data, ignoringWorkingDays(withDays(opened.options, weekday)));

  const customersThen = new Map(then.problem?.customers.map((customer) => [customer.id, customer]));
  const anyTime: TimeWindow[] = [{ from: 0, to: Math.max(24, ...problem.reps.map(({ to }) => to + 1)) }];
  const withNewDays = (customer: Customer): Customer => {
    const { windows, adjustments } = customersThen.get(customer.id) ?? { windows: [] };
    const joined = <Rule extends { days?: number[] }>(own?: Rule[], added?: Rule[]): Rule[] => [
      ...onlyOn(oldDays, own),
      ...onlyOn(newDays, added),
    ];
    const differ = (own: unknown, other: unknown): boolean => JSON.stringify(own) !== JSON.stringify(other);
    return {
      ...customer,
      ...(differ(customer.windows, windows) && { windows: joined(customer.windows ?? anyTime, windows ?? anyTime) }),
      ...(differ(customer.adjustments, adjustments) && { adjustments: joined(customer.adjustments, adjustments) }),
    };
  };

  const known = (place?: string): string | undefined => problem.places?.find(({ id }) => id === place)?.id;
  const withFreeDays = (rep: Rep): Rep => {
    const days = workingDays(problem, rep);
    const free = allDays(longer).filter((day) => !days.includes(day));
    const added = onlyOn(free, then.problem?.reps.find(({ id }) => id === rep.id)?.onDays);
    const onDays = added.map((rules) => ({ ...rules, start: known(rules.start), end: known(rules.end) }));
    return { ...rep, days, ...(added.length > 0 && { onDays: [...onlyOn(days, rep.onDays), ...onDays] }) };
  };
  return {
    problem: { ...longer, reps: problem.reps.map(withFreeDays), customers: problem.customers.map(withNewDays) },
    origins: (then.problem ? then : opened.reading).origins,
  };
}
