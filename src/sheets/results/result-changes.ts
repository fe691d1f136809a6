// A result as changes to the workbook: its sheets, and what the workbook remembers of it.
import type { WorkbookData } from "../grid";
import { agendaSheet } from "../handout/agenda-sheet";
import { daysBetween, hasAgreedTimesAfter, overlaps } from "../history/carry-over";
import { weekSteps } from "../history/closed-weeks";
import { findOwnSheet, ownSheetChanges, type OwnSheet, type SheetUpdate } from "../state/own-sheets";
import { gridOf } from "../with-changes";
import { assignmentsSheet } from "./assignments-sheet";
import { mapSheet } from "./map-sheet";
import type { PlanResult, ResultContext } from "./result";
import { storedEntries, writtenTours } from "./stored-result";
import { summarySheet } from "./summary/summary-sheet";
import { readTours } from "./tours/read-tours";
import { toursTable } from "./tours/table";
import { toursSheet } from "./tours/tours-sheet";
import { viewOf } from "./view";

/**
 * `data` must be fresh. `toursRead` is the fingerprint of the reading that the result was made from: edits to the
 * Tours sheet that it did not take in are kept in a copy.
 */
export function resultChanges(
  data: WorkbookData,
  result: PlanResult,
  context: ResultContext,
  toursRead?: string,
): SheetUpdate {
  const { language, problem } = context;
  const { plan, locks, weekOf } = result;
  const view = viewOf(result, context);
  const steps = weekSteps(data);
  const before = writtenTours(data);
  const horizon = { weekOf, days: problem.days };
  const shift = daysBetween(before?.weekOf, weekOf);
  const present = readTours(data, {
    ...context,
    weekOf,
    from: result.replanned?.from,
    keepsDates: shift !== 0 && overlaps(before!, horizon),
  });
  // Without a plan the earlier tours stay, since their locks may be just what the planner has to relax.
  if (plan.value === null)
    return ownSheetChanges(
      data,
      [{ role: "summary", spec: summarySheet(view, { steps, hasEarlierPlan: !!present }) }],
      language,
      storedEntries(result),
    );

  const tours = toursSheet(view);
  const { headerRow, columns, fingerprint } = toursTable(gridOf(tours).values);
  const sheets: OwnSheet[] = [
    { role: "summary", spec: summarySheet(view, { steps }) },
    {
      role: "tours",
      spec: tours,
      input: { firstRow: headerRow + 1, columns: Object.values(columns) },
      keepsCopy:
        (present?.isEdited && (!present.isComplete || present.fingerprint !== toursRead)) ||
        (before && hasAgreedTimesAfter(before, horizon)),
    },
    { role: "assignments", spec: assignmentsSheet(view) },
    { role: "agenda", spec: agendaSheet(view) },
  ];
  // An old picture would show a plan that no longer exists.
  if (context.map || findOwnSheet(data, "map")) sheets.push({ role: "map", spec: mapSheet(view) });
  const written = { fingerprint, days: problem.days, weekOf, tours: plan.tours, locks, meetings: result.meetings };
  return ownSheetChanges(data, sheets, language, {
    ...storedEntries(result, written),
    ...(shift > 0 && { "earlier tours": before }),
  });
}
