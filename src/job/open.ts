// The first step of every job: what a workbook holds, without solving anything.
import { DEFAULT_LANGUAGE } from "../i18n/language";
import { indexProblem } from "../model/indexed";
import type { WorkbookData } from "../sheets/grid";
import { daysBetween } from "../sheets/history/carry-over";
import { readInput } from "../sheets/read/read-input";
import type { Reading, ReadOptions } from "../sheets/read/reading";
import { labelOf, type Target } from "../sheets/read/setting-labels";
import { localDate } from "../sheets/dates";
import { draftOfResult } from "../sheets/results/draft/draft";
import { withMeetings } from "../sheets/results/draft/meetings";
import type { Draft } from "../sheets/results/result";
import { storedResult, writtenTours, type WrittenTours } from "../sheets/results/stored-result";
import { readTours, type ToursReading } from "../sheets/results/tours/read-tours";
import type { Workbook } from "../sheets/sheet-spec";
import { inputsFingerprint } from "../sheets/state/fingerprint";
import { withLockClashes } from "./lock-clashes";
import { fromOtherWeek } from "./next-week/other-week";
import { underwayOf } from "./replan/underway";

export type OpenOptions = Pick<ReadOptions, "language" | "skipFaultyRows" | "settings" | "today"> & {
  /** Local times such as "2027-01-13T11:00". The past ends at `from`, or else `now` if that is within the planned days. */
  from?: string;
  now?: string;
};

/** Reads as if the workbook had this row of Settings. */
export const withSetting = (options: OpenOptions, target: Target, value: string | number): OpenOptions => ({
  ...options,
  settings: [...(options.settings ?? []), [labelOf(target, DEFAULT_LANGUAGE), value]],
});

/** Plain data, like everything that the flows return, so that it can pass between workers. */
export interface Opened {
  options: OpenOptions;
  reading: Reading;
  /** The result of the last run or check. */
  stored: ReturnType<typeof storedResult>;
  /** What the Tours sheet showed when it was written. */
  written?: WrittenTours;
  /** Whether the inputs differ from those of the stored result. */
  isOutdated: boolean;
  /** The Tours sheet as it stands, with the planner's edits and any rows that cannot be understood. */
  tours?: ToursReading;
  /** The tours and locks that the next run or check starts from. */
  draft?: Draft;
  /** The draft is what another week's plan has on these dates. It is a start for a run, and no plan to show or check. */
  isCarried?: boolean;
}

export function inspect(data: WorkbookData, given: OpenOptions): Opened {
  const options = { ...given, today: given.today ?? localDate() };
  const reading = readInput(data, options);
  const stored = storedResult(data);
  const { problem, weekOf } = reading;
  if (!problem) return { options, reading, stored, isOutdated: false };
  const other = fromOtherWeek(data, reading, options.language);
  const isElsewhere = stored.kind === "found" && daysBetween(stored.result.weekOf, weekOf) !== 0;
  const result = stored.kind === "found" && !isElsewhere ? stored.result : undefined;
  const written = writtenTours(data);
  const from = underwayOf({ options, reading, stored, written })?.from;
  const tours = other
    ? other.tours
    : readTours(data, { problem, language: options.language, clock: reading.hasClockTimes, weekOf, from });
  const draft = other?.draft ?? tours?.draft ?? (result && draftOfResult(result));
  const complete = draft && withMeetings(indexProblem(problem), draft);
  const ahead = complete && { ...complete, locks: complete.locks.filter(({ day }) => day >= (from?.day ?? 1)) };
  return {
    options,
    reading,
    stored: isElsewhere ? { kind: "none" } : stored,
    written,
    isOutdated: result ? result.inputs !== inputsFingerprint(problem) : other?.isCarried === false,
    ...(other?.isCarried && { isCarried: true }),
    tours: tours && withLockClashes(tours, ahead!, problem, reading.calendar.entries, options.language),
    draft: complete,
  };
}

export const openWorkbook = async (workbook: Workbook, options: OpenOptions): Promise<Opened> =>
  inspect(await workbook.read(), options);
