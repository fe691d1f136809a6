// From an event to a repaired plan, on the workbook as it would be. The caller writes both, or neither.
import { indexProblem } from "../../model/indexed";
import type { WorkbookData } from "../../sheets/grid";
import { withMeetings } from "../../sheets/results/draft/meetings";
import { withChanges } from "../../sheets/with-changes";
import type { Solver } from "../../solver/api";
import { inspect, type Opened } from "../open";
import { problemOf, type Outcome } from "../outcome";
import { recordEvent, type Recording, type WeekEvent } from "./events";
import { replan, type ReplanOptions } from "./replan";
import { repairSeconds } from "./solve-rest";
import { underwayOf } from "./underway";

export interface Repair extends Omit<Recording, "draft"> {
  outcome: Outcome;
}

/** `opened` is what `data` holds, with any edits that are not written yet, and its options name the moment. */
export async function repair(
  data: WorkbookData,
  opened: Opened,
  event: WeekEvent,
  solver: Solver,
  options: Omit<ReplanOptions, "draft"> = {},
): Promise<Repair> {
  const { draft, ...recording } = recordEvent(data, opened, underwayOf(opened)!, event);
  const { reading } = inspect(withChanges(data, recording.changes), opened.options);
  const changed = { ...opened, reading, isOutdated: true };
  const problem = problemOf(changed);
  const outcome = await replan(changed, underwayOf(changed)!, solver, {
    // Someone is waiting for the answer, however long a whole plan may take.
    timeLimit: Math.min(reading.timeLimitSeconds ?? Infinity, repairSeconds(problem)),
    ...options,
    draft: withMeetings(indexProblem(problem), draft),
  });
  return { ...recording, outcome };
}
