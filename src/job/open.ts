// The first step of every job: what a workbook holds, without solving anything.
import { indexProblem } from "../model/indexed";
import type { WorkbookData } from "../sheets/grid";
import { readInput } from "../sheets/read/read-input";
import type { Reading, ReadOptions } from "../sheets/read/reading";
import { localTime } from "../sheets/results/dates";
import { draftOfResult } from "../sheets/results/draft";
import { inputsFingerprint } from "../sheets/results/fingerprint";
import { withMeetings } from "../sheets/results/meetings";
import { readTours, type ToursReading } from "../sheets/results/read-tours";
import type { Draft } from "../sheets/results/result";
import { storedResult } from "../sheets/results/stored-result";
import type { Workbook } from "../sheets/sheet-spec";
import { withLockClashes } from "./lock-clashes";

export type OpenOptions = Pick<ReadOptions, "language" | "skipFaultyRows" | "settings" | "today">;

/** Plain data, like everything that the flows return, so that it can pass between workers. */
export interface Opened {
  options: OpenOptions;
  reading: Reading;
  /** The result of the last run or check. */
  stored: ReturnType<typeof storedResult>;
  /** Whether the inputs differ from those of the stored result. */
  isOutdated: boolean;
  /** The Tours sheet as it stands, with the planner's edits and any rows that cannot be understood. */
  tours?: ToursReading;
  /** The tours and locks that the next run or check starts from. */
  draft?: Draft;
}

export function inspect(data: WorkbookData, given: OpenOptions): Opened {
  const options = { ...given, today: given.today ?? localTime(new Date()).slice(0, 10) };
  const reading = readInput(data, options);
  const stored = storedResult(data);
  const { problem, weekOf } = reading;
  if (!problem) return { options, reading, stored, isOutdated: false };
  const result = stored.kind === "found" ? stored.result : undefined;
  const tours = readTours(data, { problem, language: options.language, clock: reading.hasClockTimes, weekOf });
  const draft = tours?.draft ?? (result && draftOfResult(result));
  const complete = draft && withMeetings(indexProblem(problem), draft);
  return {
    options,
    reading,
    stored,
    isOutdated: result !== undefined && result.inputs !== inputsFingerprint(problem),
    tours: tours && withLockClashes(tours, complete!, problem, reading.calendar.entries, options.language),
    draft: complete,
  };
}

export const openWorkbook = async (workbook: Workbook, options: OpenOptions): Promise<Opened> =>
  inspect(await workbook.read(), options);
