// Compiles the customers' rhythms to the model's rules: windows, quotas, days apart, and an adjustment for each day.
import type { IndexedProblem } from "../../../model/indexed";
import type { CountLimit } from "../../../model/origins";
import type { Adjustment, Customer } from "../../../model/problem";
import { allDays, mostVisits } from "../../../model/rules";
import { weekdayOfDay } from "../calendar";
import { compact } from "../compact";
import type { ReadCustomer } from "../customers/customers";
import type { DaysAhead } from "./days-ahead";
import { detour, driveBetween, stopsNear } from "./drives";
import { chanceOfCompany, forecaster, type Forecast } from "./forecast";
import { memberOf } from "./member";
import { POLICY } from "./policy";
import { roundsOf } from "./rounds";
import { weekdayShortfalls } from "./spread";
import { scaleOf, turnValue } from "./values";

/** One entry for each amount, on top of what the visit earns anyway. */
function adjustmentsFor(values: [day: number, value: number][], worth: number): Adjustment[] {
  const byAmount = new Map<number, number[]>();
  for (const [day, value] of values) {
    const amount = Math.round(100 * (value - worth)) / 100;
    if (amount !== 0) byAmount.set(amount, [...(byAmount.get(amount) ?? []), day]);
  }
  return [...byAmount].map(([amount, days]) => ({ amount, days }));
}

/** One visit in each turn. What the planner has stated stays. */
function countLimits({ member, turns }: Forecast): Pick<Customer, CountLimit> {
  const { customer, interval } = member;
  if (turns.length < 2 && mostVisits(customer) < 2) return {};
  const agreed = (customer.fixedVisits ?? []).map(({ day }) => day);
  const apart = Math.min(interval - member.early, ...agreed.slice(1).map((day, k) => day - agreed[k]));
  return compact({
    maxVisits: customer.maxVisits === undefined ? turns.length : undefined,
    minDaysApart: customer.minDaysApart === undefined && apart > 1 ? apart : undefined,
    quotas: turns.filter(({ days }) => days.length > 1).map(({ days }) => ({ days, max: 1 })),
  });
}

function compiled(read: ReadCustomer, forecast: Forecast, values: [number, number][]): ReadCustomer {
  const { member, turns, waitsUntil } = forecast;
  const { customer } = read;
  const limits = countLimits(forecast);
  const adjustments = [...(customer.adjustments ?? []), ...adjustmentsFor(values, member.worth)];
  const made = [...(customer.maxVisits === undefined ? ["maxVisits"] : []), ...Object.keys(limits)];
  const canWaitUntil = turns.length === 1 ? waitsUntil : undefined;
  return {
    ...read,
    customer: compact({ ...customer, ...limits, adjustments: adjustments.length ? adjustments : undefined }),
    origins: [
      ...(read.origins ?? []),
      compact({ rule: "rhythm", days: [], windows: [], limits: [...new Set(made)] as CountLimit[], canWaitUntil }),
    ],
  };
}

/** `customers` and `ahead` are in the problem's order. Only those customers change who have a `rhythm`. */
export function withRhythms(
  customers: ReadCustomer[],
  indexed: IndexedProblem,
  ahead: DaysAhead[],
  hasOwners: boolean,
): ReadCustomer[] {
  const { reps, days, costPerHour } = indexed.problem;
  const all = allDays(indexed.problem);
  const members = customers.flatMap((read, k) => (read.rhythm ? memberOf(read, reps.length + k, all, hasOwners) : []));
  if (members.length === 0 || reps.length === 0) return customers;
  const scale = scaleOf(members, costPerHour);
  const steered = [...customers];
  const daysAWeek = ahead.map(({ weekdays }) => weekdays.length);
  for (const round of roundsOf(indexed, members, daysAWeek)) {
    const forecast = forecaster(indexed, round, ahead);
    const shortfalls = weekdayShortfalls(round.areas.flat(), ahead[round.rep].weekdays);
    const spread = (day: number): number =>
      POLICY.spread * scale.hour * (1 - round.pressure) * (shortfalls.get(weekdayOfDay(day)) ?? 0);
    for (const area of round.areas) {
      const forecasts = area.map(forecast);
      forecasts.forEach((own, index) => {
        const { member, turns } = own;
        const chanceOf = (k: number): number => chanceOfCompany(own, forecasts[k], k < index, days);
        const drives = {
          detour: turns.length ? detour(indexed, stopsNear(indexed, round.rep, member, area, chanceOf)) : 0,
          roundTrip: 2 * driveBetween(indexed, round.rep, member.place),
        };
        const values = turns.flatMap((turn) => {
          const valueOn = turnValue(own, turn, drives, round, scale);
          return turn.days.map((day): [number, number] => [day, valueOn(day) + spread(day)]);
        });
        const k = member.place - reps.length;
        steered[k] = compiled(customers[k], own, values);
      });
    }
  }
  return steered;
}
