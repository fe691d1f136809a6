// The workbook remembers which events were handed out, so that the next calendar files can cancel those that are gone.
import * as z from "zod/mini";
import { DEFAULT_LANGUAGE } from "../../i18n/language";
import type { WorkbookData } from "../grid";
import { ownSheetChanges } from "../results/own-sheets";
import { readState, unpack } from "../results/state-sheet";
import type { WorkbookChanges } from "../sheet-spec";
import { eventStarts, weekOfId, type EventStarts } from "./event-starts";

/** Each plan counts once, by its first Monday. */
const PLANS_KEPT = 4;

export const handedOut = (data: WorkbookData): EventStarts =>
  unpack(readState(data), "calendars", z.record(z.string(), z.number())) ?? {};

/** `data` must be fresh. Only the hidden sheet changes. */
export function handedOutChanges(data: WorkbookData, files: { text: string }[]): WorkbookChanges {
  const added = eventStarts(files.map(({ text }) => text));
  const events = Object.entries({ ...handedOut(data), ...added });
  const latest = [...new Set(events.map(([id]) => weekOfId(id)))].sort().slice(-PLANS_KEPT);
  const calendars = Object.fromEntries(events.filter(([id]) => id in added || latest.includes(weekOfId(id))));
  return ownSheetChanges(data, [], DEFAULT_LANGUAGE, { calendars }).changes;
}
