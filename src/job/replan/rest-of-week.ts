// What is left of a workbook's problem.
import { draftOf } from "../../model/plan";
import type { Problem } from "../../model/problem";
import { mostVisits } from "../../model/rules";
import type { Reading } from "../../sheets/read/reading";
import { applyLocks, lockedVisits } from "../../sheets/results/draft/locks";
import { overridden, ownVisits, type Overridden } from "../../sheets/results/draft/own-visits";
import type { Draft, PlanResult } from "../../sheets/results/result";
import type { Opened } from "../open";
import { Rest } from "./rest";
import { typedVisits, visitsOf, type Underway } from "./underway";

type Source = Pick<Opened, "reading" | "stored">;

/** A rhythm counts its visits from the typed "Last visit" on, so those up to it must not be counted off again. */
function withTypedVisits(problem: Problem, reading: Reading, { handedOut, done }: Underway): Problem {
  const typed = new Map(typedVisits(reading).map(({ customer, day }) => [customer, day]));
  if (typed.size === 0) return problem;
  const made = [...visitsOf(handedOut), ...done].filter(({ customer, day }) => day <= (typed.get(customer) ?? 0));
  const customers = problem.customers.map((customer) => {
    const origins = typed.has(customer.id) ? reading.origins.customers.get(customer.id) : undefined;
    if (!origins?.some((origin) => origin.rule === "rhythm" && origin.limits.includes("maxVisits"))) return customer;
    const days = new Set(made.flatMap((visit) => (visit.customer === customer.id ? visit.day : [])));
    return { ...customer, maxVisits: mostVisits(customer) + days.size };
  });
  return { ...problem, customers };
}

/** The rhythm and the owners give way to the visits that the planner has placed by hand, also in a repair. */
export function overridesAhead({ reading, stored }: Source, { from, handedOut }: Underway, draft: Draft): Overridden {
  const problem = reading.problem!;
  const previous = stored.kind === "found" ? stored.result : undefined;
  const handed = previous && { ...previous, plan: { ...previous.plan, tours: handedOut } };
  const visits = handedOut.length > 0 ? ownVisits(problem, draft, handed) : lockedVisits(problem, draft);
  return overridden(
    problem,
    reading.origins,
    visits.filter(({ day }) => day >= from.day),
  );
}

/** Under the draft's locks. `asDrafted` is for a check, as in `Rest`. */
export function restOfWeek(source: Source, underway: Underway, draft: Draft, asDrafted = false): Rest {
  const { problem } = overridesAhead(source, underway, draft);
  const whole = applyLocks(withTypedVisits(problem, source.reading, underway), draft);
  return new Rest(whole, underway, draft.tours, asDrafted);
}

/** The same for a result that is not stored yet. */
export const restOfResult = ({ reading }: Source, underway: Underway, result: PlanResult): Rest =>
  restOfWeek(
    { reading, stored: { kind: "found", result } },
    underway,
    { tours: result.plan.tours.map(draftOf), locks: result.locks },
    true,
  );
