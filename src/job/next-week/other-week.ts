// What a Tours sheet means once "Week of" is no longer the week that it was written for.
import type { Language } from "../../i18n/language";
import { indexProblem } from "../../model/indexed";
import { draftOf } from "../../model/plan";
import { schedulePlan } from "../../model/schedule";
import type { WorkbookData } from "../../sheets/grid";
import { carriedTours, daysBetween, overlaps } from "../../sheets/history/carry-over";
import type { Reading } from "../../sheets/read/reading";
import { withMeetings } from "../../sheets/results/draft/meetings";
import type { Draft } from "../../sheets/results/result";
import { writtenTours } from "../../sheets/results/stored-result";
import { readTours, type ToursReading } from "../../sheets/results/tours/read-tours";
import { hasHistory } from "./planned-visits";

interface OtherWeek {
  tours?: ToursReading;
  draft: Draft;
  isCarried: boolean;
}

/** None while the weeks are the same. The inputs must have no errors. */
export function fromOtherWeek(data: WorkbookData, reading: Reading, language: Language): OtherWeek | undefined {
  const [written, problem, { weekOf }] = [writtenTours(data), reading.problem!, reading];
  if (!written || daysBetween(written.weekOf, weekOf) === 0) return undefined;
  const context = { problem, language, clock: reading.hasClockTimes, weekOf };
  const horizon = { weekOf, days: problem.days };
  // Without rhythms one week is like another, and its tours may serve again if they keep every rule.
  if (!hasHistory(reading) && !overlaps(written, horizon)) {
    const [tours, indexed] = [readTours(data, context), indexProblem(problem)];
    if (tours && schedulePlan(indexed, withMeetings(indexed, tours.draft).tours).faults.length === 0)
      return { tours, draft: tours.draft, isCarried: false };
  }
  const tours = readTours(data, { ...context, keepsDates: true });
  const carried = carriedTours(written, horizon);
  return { tours, draft: tours?.draft ?? { tours: carried.tours.map(draftOf), locks: carried.locks }, isCarried: true };
}
