// A result with everything that is needed to show it and to save it.
import { explainLeftOut } from "../advice/left-out";
import { reasonLabel, reasonTexts } from "../advice/reason-text";
import type { NotVisited } from "../advice/reasons";
import type { Problem } from "../model/problem";
import { describeCell } from "../sheets/read/cells";
import { addressText } from "../sheets/read/places/places";
import type { Address, Reading } from "../sheets/read/reading";
import { coverageOf, type Coverage } from "../sheets/results/coverage/coverage";
import { draftOfResult } from "../sheets/results/draft/draft";
import { applyLocks } from "../sheets/results/draft/locks";
import type { PlanResult, ResultContext } from "../sheets/results/result";
import type { Opened, OpenOptions } from "./open";
import { explainRest } from "./replan/explain-rest";

export interface Outcome {
  result: PlanResult;
  /** It has the problem, and each reason of `notVisited` in words. */
  context: ResultContext;
  notVisited: NotVisited[];
  /** How the workbook was read, and what of its Tours sheet was taken as input. Absent for a problem without one. */
  source?: { options: OpenOptions; toursRead?: string };
}

export function problemOf({ reading }: Opened): Problem {
  if (!reading.problem) throw new Error(reading.issues[0]?.cause);
  return reading.problem;
}

/** What the Summary says about the inputs. */
export function inputNotes(reading: Reading): Pick<PlanResult, "skippedRows" | "notes" | "travelSource"> {
  const warnings = reading.issues.filter(({ severity }) => severity === "warning");
  return {
    skippedRows: reading.skippedRows.map(({ id, name, cell, cause }) => ({
      where: describeCell(cell),
      text: `${name ?? id}: ${cause}`,
    })),
    notes: [
      ...reading.assumptions.map((text) => ({ text })),
      ...warnings.map(({ cell, cause }) => ({ where: cell && describeCell(cell), text: cause })),
    ],
    travelSource: reading.travel.source,
  };
}

const addressLine = (address: Address): string => [addressText(address), address.country].filter(Boolean).join(", ");

/** Adds the reasons for those who are left out. They speak of the problem under the result's locks. */
export function explained(result: PlanResult, context: ResultContext, known?: NotVisited[]): Outcome {
  const { language } = context;
  const problem = applyLocks(context.problem, draftOfResult(result), context.origins);
  const notVisited = known ?? (result.plan.value === null ? [] : explainLeftOut(problem, result.plan, context.origins));
  // What steering adds to a visit is no money, so a reason that weighs it names no amounts.
  const steered = new Set(
    context.origins?.isSteered ? problem.customers.flatMap(({ id, adjustments }) => (adjustments ? id : [])) : [],
  );
  const hidesAmounts = ({ customer, reason }: NotVisited): boolean =>
    !!problem.inPoints || (reason === "costsMore" ? steered.has(customer) : steered.size > 0);
  const [inMoney, inPoints] = [false, true].map((inPoints) =>
    reasonTexts({ ...problem, inPoints }, language, context.clock),
  );
  const reasons = notVisited.map((entry) => ({
    customer: entry.customer,
    label: reasonLabel(entry, language, hidesAmounts(entry)),
    text: (hidesAmounts(entry) ? inPoints : inMoney)(entry),
  }));
  return { result, notVisited, context: { ...context, notVisited: reasons } };
}

function coverageAfter(
  { problem, weekOf, profiles, classes, currentReps, log }: Reading,
  { plan }: PlanResult,
): Coverage | undefined {
  if (!problem || !weekOf || plan.value === null) return undefined;
  return coverageOf({
    problem,
    weekOf,
    profiles,
    classes: classes.map(({ label }) => label),
    owners: currentReps,
    tours: plan.tours,
    otherVisits: log.inPlan.filter(({ isDone }) => isDone),
  });
}

function membersOf({ classes, profiles }: Reading): ResultContext["classes"] {
  const members = new Map(classes.map(({ label }) => [label, [] as string[]]));
  for (const [id, profile] of profiles) members.get(profile.class!)?.push(id);
  return [...members].flatMap(([label, customers]) => (customers.length > 0 ? { label, customers } : []));
}

export function outcomeOf(opened: Opened, result: PlanResult): Outcome {
  const { options, reading, tours } = opened;
  const { origins, venues, tables, hasClockTimes, currentReps } = reading;
  const rows = tables.customers?.rows ?? [];
  const addresses = new Map(rows.flatMap(({ id, address }) => (address ? [[id, addressLine(address)] as const] : [])));
  const context = {
    problem: problemOf(opened),
    language: options.language,
    clock: hasClockTimes,
    origins,
    addresses,
    details: reading.details?.values,
    calendarEntries: reading.calendar.entries,
    venues,
    destinations: reading.destinations,
    distanceUnit: reading.distanceUnit,
    currentReps,
    coverage: coverageAfter(reading, result),
    classes: membersOf(reading),
    currency: reading.currency,
  };
  const ofRest = result.replanned && result.plan.value !== null ? explainRest(opened, result) : undefined;
  return {
    ...explained(result, context, ofRest),
    source: { options, toursRead: tours?.losesEdits ? undefined : tours?.fingerprint },
  };
}
