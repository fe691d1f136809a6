// What the workbook remembers of the weeks that were closed: enough to take a step back, and to compare with.
import * as z from "zod/mini";
import { DEFAULT_LANGUAGE } from "../../i18n/language";
import type { WorkbookData } from "../grid";
import type { SheetSpec } from "../sheet-spec";
import { ownSheetChanges } from "../state/own-sheets";
import { readState, unpack } from "../state/state-sheet";

const STEPS_KEPT = 6;

const visits = z.array(z.object({ customer: z.string(), date: z.number(), isDone: z.boolean() }));

const stepSchema = z.object({
  /** The Mondays of the weeks that it recorded. */
  weeks: z.array(z.string()),
  /** "Week of" before and after. They are the same where a week was recorded late. */
  from: z.string(),
  to: z.string(),
  /** The rows that it added to the log, and those whose word it changed, as they were before. */
  added: visits,
  changed: visits,
  /** `margins` are those of the visits that were done, `driving` in hours, `km` and `costs` are as planned. */
  figures: z.optional(
    z.object({
      done: z.number(),
      missed: z.number(),
      margins: z.number(),
      driving: z.number(),
      overdue: z.number(),
      costs: z.optional(z.number()),
      km: z.optional(z.number()),
    }),
  ),
});

export type WeekStep = z.infer<typeof stepSchema>;

/** The oldest first. */
export const weekSteps = (data: WorkbookData): WeekStep[] =>
  unpack(readState(data), "closed weeks", z.array(stepSchema)) ?? [];

/** The keys of those entries without a date that the planner wants in every week. */
export const weeklyEntries = (data: WorkbookData): string[] =>
  unpack(readState(data), "weekly entries", z.array(z.string())) ?? [];

/** The hidden sheet with these steps. `more` is stored beside them by key. */
export const stateWithSteps = (
  data: WorkbookData,
  steps: WeekStep[],
  weekly = weeklyEntries(data),
  more: Record<string, unknown> = {},
): SheetSpec[] =>
  ownSheetChanges(data, [], DEFAULT_LANGUAGE, {
    ...more,
    "closed weeks": steps.slice(-STEPS_KEPT),
    "weekly entries": weekly,
  }).changes.sheets;
