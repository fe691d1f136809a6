// What advice is about: the whole plan or, once it is in use, the days that have not begun.
import { withoutDemands } from "../../model/demands";
import { indexProblem } from "../../model/indexed";
import { draftOf, type Plan, type TourDraft } from "../../model/plan";
import type { Problem } from "../../model/problem";
import { allDays } from "../../model/rules";
import { schedulePlan } from "../../model/schedule";
import { tourKey } from "../../sheets/results/draft/draft";
import { applyLocks } from "../../sheets/results/draft/locks";
import { checkDraft } from "../check";
import type { Opened } from "../open";
import { excusedDemands } from "../replan/check-rest";
import { needsReplanning } from "../replan/replan";
import { restOfWeek } from "../replan/rest-of-week";
import { underwayOf } from "../replan/underway";

export interface Scope {
  /** Under the workbook's locks. */
  problem: Problem;
  /** The workbook's tours, where a part of the plan is past. */
  ahead?: TourDraft[];
  /** Tours of `problem` as a whole plan. */
  withPast(tours: TourDraft[]): TourDraft[];
}

/** `problem` is the workbook's, or one that differs from it as advice proposes. */
export function scopeOf(problem: Problem, opened: Opened): Scope {
  const { draft, reading, stored } = opened;
  const underway = underwayOf(opened);
  if (!underway || !needsReplanning(underway, true))
    return { problem: draft ? applyLocks(problem, draft, reading.origins) : problem, withPast: (tours) => tours };

  const from = { day: underway.from.day + Number(underway.from.time > 0), time: 0 };
  const source = { stored, reading: { ...reading, problem } };
  const rest = restOfWeek(source, { ...underway, from }, draft ?? { tours: [], locks: [] });
  const named = stored.kind === "found" && stored.result.replanned ? stored.result.plan.givenUp : undefined;
  const left = withoutDemands(rest.problem, excusedDemands(rest, named));
  // Locked, so that a further working day is not put among them.
  const onTrip = new Set(rest.drafts.map(tourKey));
  const pastDays = allDays(left)
    .filter((day) => day < from.day)
    .flatMap((day) => left.reps.map(({ id }) => ({ rep: id, day, stops: [] })))
    .filter((tour) => !onTrip.has(tourKey(tour)));
  return {
    problem: { ...left, lockedTours: [...pastDays, ...(left.lockedTours ?? [])] },
    ahead: rest.drafts,
    withPast: (tours) => rest.join(schedulePlan(indexProblem(left), tours).tours).map(draftOf),
  };
}

/** The workbook's plan within that scope, if it has one that keeps every rule. */
export function presentPlanOf(opened: Opened): Plan | undefined {
  const { problem, ahead } = scopeOf(opened.reading.problem!, opened);
  if (!ahead) {
    const result = opened.draft && checkDraft(opened, opened.draft).result;
    return result?.faults?.length ? undefined : result?.plan;
  }
  const { tours, value, faults } = schedulePlan(indexProblem(problem), ahead);
  return faults.length > 0 ? undefined : { format: 1, status: "feasible", value, bound: null, gap: null, tours };
}
