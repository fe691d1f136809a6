// The team in the steady state, as a workbook describes it.
import { DEFAULT_LANGUAGE } from "../../i18n/language";
import { JOB_TEXTS, TEXTS } from "../../i18n/texts";
import type { Customer, Problem, Rep } from "../../model/problem";
import { daysApart, isDemanded, leastVisits, mostVisits } from "../../model/rules";
import type { WorkbookData } from "../../sheets/grid";
import { SETTINGS, type SettingKey } from "../../sheets/read/catalogue";
import { readInput } from "../../sheets/read/read-input";
import type { Reading } from "../../sheets/read/reading";
import { earlyDays } from "../../sheets/read/rhythm/standing";
import { NOBODY, sum, type Team } from "../../territories/team";
import type { OpenOptions } from "../open";
import { TerritoryError } from "./request";

/** By then everyone is due, and all leave and dated appointments are past. What repeats every week still holds. */
const DISTANT_MONDAY = "2061-06-20";

function readDistantWeek(data: WorkbookData, options: OpenOptions): Reading {
  const { yes, no } = TEXTS[DEFAULT_LANGUAGE].reading;
  const unsteered: [SettingKey, string][] = [
    ["weekOf", DISTANT_MONDAY],
    ["rhythm", no],
    ["stepIn", yes],
  ];
  const rows = unsteered.map(([key, value]): [string, string] => [SETTINGS[key].header[DEFAULT_LANGUAGE], value]);
  return readInput(data, { ...options, settings: [...(options.settings ?? []), ...rows] });
}

const upTo = (last: number, days: number[]): number[] => days.filter((day) => day <= last);

const rulesUpTo = <Rule extends { days?: number[] }>(last: number, rules: Rule[] | undefined): Rule[] | undefined =>
  rules
    ?.map((rule) => ({ ...rule, days: rule.days && upTo(last, rule.days) }))
    .filter(({ days }) => days?.length !== 0);

/** Limits on a plan of several weeks are shared out between them. */
function usualRep(rep: Rep, weeks: number, days: number): Rep {
  const share = (limit: number | undefined, round: (figure: number) => number): number | undefined =>
    limit === undefined ? undefined : round(limit / weeks);
  return {
    ...rep,
    days: rep.days && upTo(days, rep.days),
    onDays: rulesUpTo(days, rep.onDays),
    hourLimits: rulesUpTo(days, rep.hourLimits),
    maxTotalHours: share(rep.maxTotalHours, Number),
    maxTours: share(rep.maxTours, Math.ceil),
    minVisits: share(rep.minVisits, Math.floor),
    maxVisits: share(rep.maxVisits, Math.ceil),
  };
}

/** With its visits a week: by its interval, or else as many as each plan may make. */
function usualCustomer(read: Customer, interval: number | undefined, weeks: number, days: number): [Customer, number] {
  const fixed = read.fixedVisits?.filter(({ day }) => day <= days);
  const customer: Customer = {
    ...read,
    windows: rulesUpTo(days, read.windows),
    quotas: rulesUpTo(days, read.quotas),
    // The owner keeps an appointment, whoever has it today.
    fixedVisits: read.meeting ? fixed : fixed?.map(({ day, start }) => ({ day, start })),
    minVisits: read.minVisits && Math.max(1, Math.floor(read.minVisits / weeks)),
    sameRep: undefined,
  };
  const least = Math.max(leastVisits(read) / weeks, fixed?.length ?? 0);
  if (read.meeting) return [customer, fixed?.length ?? 0];
  if (!interval || read.quotas) return [customer, Math.max(least, mostVisits(read) / weeks)];
  const apart = Math.min(read.minDaysApart ?? Infinity, interval - earlyDays(interval));
  const spaced = isDemanded(read) ? customer : { ...customer, minDaysApart: Math.max(1, apart) };
  const possible = Math.min(Math.ceil(days / daysApart(spaced)), (read.maxVisits ?? Infinity) / weeks);
  return [spaced, Math.max(least, Math.min(7 / interval, possible))];
}

export interface UsualTeam {
  team: Team;
  reading: Reading & { problem: Problem };
}

/** Visits without an interval are picked by what they pay, whatever "Keep visit rhythm" says. */
export function hasMostlyIntervals({ team, reading }: UsualTeam): boolean {
  const steady = team.rates.filter((_, k) => reading.profiles.get(team.week.customers[k].id)?.interval);
  return 2 * sum(steady) > sum(team.rates);
}

/** An owner who is not among a customer's allowed reps is none. */
export function usualTeam(data: WorkbookData, options: OpenOptions): UsualTeam {
  const reading = readDistantWeek(data, options);
  const { problem, profiles, currentReps } = reading;
  if (!problem) throw new TerritoryError(reading.issues[0].cause);
  if (problem.reps.length === 0) throw new TerritoryError(JOB_TEXTS[options.language].territories.noReps);
  const weeks = Math.ceil(problem.days / 7);
  const days = problem.days - 7 * (weeks - 1);
  const usual = problem.customers.map((each) => usualCustomer(each, profiles.get(each.id)?.interval, weeks, days));
  const places = new Map(problem.reps.map(({ id }, place) => [id, place]));
  const ownerOf = ({ id, meeting, fixedVisits, reps }: Customer): number => {
    const owner = meeting ? fixedVisits?.[0]?.rep : currentReps.get(id);
    return owner !== undefined && (reps?.includes(owner) ?? true) ? (places.get(owner) ?? NOBODY) : NOBODY;
  };
  const team = {
    week: {
      ...problem,
      days,
      reps: problem.reps.map((rep) => usualRep(rep, weeks, days)),
      customers: usual.map(([each]) => each),
    },
    rates: usual.map(([, rate]) => rate),
    owners: problem.customers.map(ownerOf),
    pinned: problem.customers.map(({ meeting }) => !!meeting),
  };
  return { team, reading: { ...reading, problem } };
}
