// Which events were handed out, so that the next calendar files can update or cancel them. The workbook remembers
// it, and so does each file.
import * as z from "zod/mini";
import { DEFAULT_LANGUAGE } from "../../i18n/language";
import { DAY_MS } from "../dates";
import type { WorkbookData } from "../grid";
import type { WorkbookChanges } from "../sheet-spec";
import { ownSheetChanges } from "../state/own-sheets";
import { pack, readState, unpack, type State } from "../state/state-sheet";
import { EVENT_ID, partsOfId, repKey } from "./event-ids";

export interface IssuedEvent {
  /** In milliseconds, as if its local time were UTC. */
  start: number;
  /** The first Monday of the plan that last had it. */
  weekOf: string;
  /** Rises with each hand-out. */
  sequence: number;
  isCancelled?: boolean;
}

/** By id. */
export type HandedOut = Record<string, IssuedEvent>;

const DAYS_KEPT = 14;
const KEY = "calendars";
const MEMORY = "X-FIELDWEEK-HANDED-OUT";

const issued = z.object({
  start: z.number(),
  weekOf: z.string(),
  sequence: z.number(),
  isCancelled: z.optional(z.boolean()),
});
/** The first release kept only the start. */
const stored = z.record(z.string().check(z.regex(EVENT_ID)), z.union([z.number(), issued]));

function eventsIn(state: State): HandedOut {
  const events = Object.entries(unpack(state, KEY, stored) ?? {}).map(([id, event]): [string, IssuedEvent] => [
    id,
    typeof event === "number" ? { start: event, weekOf: partsOfId(id).weekOf, sequence: 0 } : event,
  ]);
  return Object.fromEntries(events);
}

/** Of each event, the newest that any of them knows. */
export function merged(memories: HandedOut[]): HandedOut {
  const all: HandedOut = {};
  for (const [id, event] of memories.flatMap(Object.entries<IssuedEvent>))
    if (!(all[id]?.sequence > event.sequence)) all[id] = event;
  return all;
}

/** Without what is long over. An event counts as long as a plan of its id's week could give the id away again. */
export function recent(events: HandedOut, now: number): HandedOut {
  const isRecent = ([id, { start }]: [string, IssuedEvent]): boolean =>
    Math.max(start, Date.parse(partsOfId(id).weekOf)) >= now - DAYS_KEPT * DAY_MS;
  return Object.fromEntries(Object.entries(events).filter(isRecent));
}

export const handedOut = (data: WorkbookData): HandedOut => eventsIn(readState(data));

/** `data` must be fresh. Only the hidden sheet changes. Each file knows all that is worth keeping of its rep. */
export function handedOutChanges(data: WorkbookData, files: { rep: string; memory: HandedOut }[]): WorkbookChanges {
  const reps = new Set(files.map(({ rep }) => repKey(rep)));
  const others = Object.entries(handedOut(data)).filter(([id]) => !reps.has(partsOfId(id).rep));
  const all = merged([Object.fromEntries(others), ...files.map(({ memory }) => memory)]);
  return ownSheetChanges(data, [], DEFAULT_LANGUAGE, { [KEY]: all }).changes;
}

/** A file replaces the one before it, so it also carries the events of other weeks, where calendars do not look. */
export const memoryProperty = (memory: HandedOut): string =>
  `${MEMORY}:${pack(memory)}`.match(/.{1,74}/g)!.join("\r\n ");

/** From the text of one of our calendar files. Anything else is passed over. */
export function handedOutIn(text: string): HandedOut {
  const [head, ...events] = text.replace(/\r?\n[ \t]/g, "").split("\nBEGIN:VEVENT");
  const listed: HandedOut = {};
  const valueIn = (part: string, name: string): string =>
    new RegExp(`\n${name}(?:;[^:\n]*)?:([^\r\n]*)`).exec(part)?.[1] ?? "";
  for (const event of events) {
    const [id, start] = [
      valueIn(event, "UID"),
      /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d))?/.exec(valueIn(event, "DTSTART")),
    ];
    if (!EVENT_ID.test(id) || !start) continue;
    const [year, month, day, hour, minute] = start.slice(1).map((digits = "0") => Number(digits));
    listed[id] = {
      start: Date.UTC(year, month - 1, day, hour, minute),
      weekOf: partsOfId(id).weekOf,
      sequence: Number(valueIn(event, "SEQUENCE")) || 0,
      ...(valueIn(event, "STATUS") === "CANCELLED" && { isCancelled: true }),
    };
  }
  return merged([listed, eventsIn({ isNewer: false, entries: new Map([[KEY, valueIn(head, MEMORY)]]) })]);
}
