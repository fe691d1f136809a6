import { faultCause } from "../model/fault-text";
import { attemptsOf, bestOf, type Attempt } from "./attempts";
import { FormulaError, type Call } from "./call";
import { tablesOf, type Tables } from "./tables";
import { tripOf, type Trip } from "./trip";

function dependsOnDay({ indexed }: Tables, { rep, stopsByDay, meetings }: Trip): boolean {
  const isAdjusted = stopsByDay.flat().some((id) => indexed.customers.get(id)?.customer.adjustments);
  return isAdjusted || meetings.length > 0 || rep.onDays !== undefined;
}

/** A tour that breaks a rule has a value too. Only a drive without a road has no price. */
export function valueOfTour(call: Call): number {
  const tables = tablesOf(call);
  if (tables.indexed.problem.inPoints) throw new FormulaError(call.say.noMoney, "notFound");
  const trip = tripOf(tables, call);
  const firstDays = dependsOnDay(tables, trip) ? trip.firstDays : [1];
  const attempts: Attempt[] = [...attemptsOf(tables, { ...trip, firstDays })];
  const { faults, value } = bestOf(attempts);
  const noRoad = faults.find(({ code }) => code === "noRoad");
  if (noRoad) throw new FormulaError(faultCause(noRoad, tables.wording), "notFound");
  return value;
}
