// Adds the busy times of a rep's calendar file to the Calendar sheet.
import { decodeText } from "../../files/decode-text";
import type { InputFile } from "../../files/file-workbook";
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import { addEntries, isPlainRow, tidyTitle } from "../../sheets/calendar/add-entries";
import { timeKey, writtenEntries, type DatedEntry } from "../../sheets/calendar/written-entries";
import { zoneName } from "../../sheets/handout/time-zone";
import { IMPORT_STAMP } from "../../sheets/read/calendar-sheet/entries";
import { compact } from "../../sheets/read/compact";
import type { PlaceRow } from "../../sheets/read/reading";
import type { Workbook } from "../../sheets/sheet-spec";
import { fingerprint } from "../../sheets/state/fingerprint";
import { CalendarError, readTeam, repNamed, shownDate } from "./calendar-job";
import type { CalendarContext, CalendarReport, Team } from "./calendar-job";
import { readIcs, type BusyEvent, type IcsEvents } from "./ics-events";
import { namedZone } from "./time-zones";

export interface ImportRequest {
  files: InputFile[];
  /** An id or a name. Without it, each file is the rep's whom its name names. */
  rep?: string;
  /** An IANA name. */
  timeZone?: string;
}

/** A quarter. More would bury the planner's own entries under weekly calls. */
const DAYS_IMPORTED = 91;

const digest = (...parts: unknown[]): string => fingerprint(parts).slice(-7);
const contentOf = (entry: DatedEntry): string => digest(entry.reps, entry.title, timeKey(entry));

/** The whole days as one entry, and a part of a day at either end as another. */
function spansOf({ from, to }: BusyEvent): Pick<DatedEntry, "date" | "lastDate" | "from" | "to">[] {
  const [first, last] = [Math.ceil(from / 24), Math.floor(to / 24) - 1];
  const [start, end] = [from - 24 * Math.floor(from / 24), to - 24 * (last + 1)].map(
    (hours) => Math.round(60 * hours) / 60,
  );
  if (first > last + 1) return [{ date: last + 1, from: start, to: end }];
  return [
    ...(start > 0 ? [{ date: first - 1, from: start }] : []),
    ...(first <= last ? [compact({ date: first, lastDate: last > first ? last : undefined })] : []),
    ...(end > 0 ? [{ date: last + 1, to: end }] : []),
  ];
}

/** Some programs fold a long line in the middle of a character, so lines are joined before they are decoded. */
function unfolded(bytes: Uint8Array): Uint8Array {
  const [cr, lf, blanks] = [13, 10, [32, 9]];
  const isFold = (at: number): boolean => bytes[at] === lf && blanks.includes(bytes[at + 1]);
  return bytes.filter((byte, at) => !(isFold(at) || isFold(at - 1) || (byte === cr && isFold(at + 1))));
}

const baseName = ({ name }: InputFile): string => name.replace(/^.*[\\/]/, "");

function repOf(file: InputFile, team: Team, language: Language): PlaceRow {
  const stem = baseName(file).replace(/\.\w+$/, "");
  const found = team.findRep(stem, "rep");
  if (found.length === 1 || team.reps.length === 1) return team.reps[found[0]?.place ?? 0];
  throw new CalendarError(JOB_TEXTS[language].calendar.whoseFile(baseName(file)), "rep");
}

async function addEvents(
  workbook: Workbook,
  file: string,
  rep: PlaceRow,
  events: IcsEvents,
  team: Team,
  language: Language,
): Promise<CalendarReport> {
  const text = JOB_TEXTS[language].calendar;
  const [firstDate, lastDate] = [team.monday, team.monday + DAYS_IMPORTED - 1];
  const isInPeriod = (entry: DatedEntry): boolean =>
    entry.date <= lastDate && (entry.lastDate ?? entry.date) >= firstDate;
  const wanted = events.busy
    .toSorted((a, b) => a.from - b.from)
    .flatMap((event) =>
      spansOf(event).map((span) => {
        const entry = { title: tidyTitle(event.title ?? "") || text.busy, reps: [rep.id], ...span };
        return { ...entry, source: `${file} #${digest(rep.id, event.uid)}-${contentOf(entry)}` };
      }),
    )
    .filter(isInPeriod);

  const data = await workbook.read();
  const written = writtenEntries(data, team.findRep, language).map((row) => {
    const [, origin, event, content] = IMPORT_STAMP.exec(row.source) ?? [];
    return { ...row, origin, event, content };
  });
  const [contents, inFile] = [
    new Set(wanted.map(contentOf)),
    new Set([...events.uids].map((uid) => digest(rep.id, uid))),
  ];
  const outdated = written.filter(
    ({ entry, content }) => content && !contents.has(content) && entry?.reps?.includes(rep.id) && isInPeriod(entry),
  );
  // A row goes only if nobody has touched it, and the file shows that its event has moved or is off.
  const freed = outdated.filter(
    ({ entry, event, content, cell }) => inFile.has(event) && contentOf(entry!) === content && isPlainRow(data, cell),
  );
  const doubtful = outdated.filter((row) => !freed.includes(row) && (inFile.has(row.event) || row.origin === file));
  const kept = written.filter((row) => !freed.includes(row));
  const present = new Set(
    kept.flatMap(({ entry, content }) => [content, entry && (entry.reps?.includes(rep.id) ?? true) && timeKey(entry)]),
  );
  const added = wanted.filter((entry) => {
    const isNew = !present.has(contentOf(entry)) && !present.has(timeKey(entry));
    present.add(timeKey(entry));
    return isNew;
  });

  const hasWritten = added.length + freed.length > 0;
  const { changes, sheet } = addEntries(data, added, {
    reps: team.reps,
    language,
    freed: freed.map(({ cell }) => cell),
  });
  if (hasWritten) await workbook.write(changes);
  const skipped = Object.entries(events.skipped).filter(([, count]) => count > 0) as [
    keyof IcsEvents["skipped"],
    number,
  ][];
  const sentences = [
    text.period(file, rep.name ?? rep.id, shownDate(firstDate, language), shownDate(lastDate, language), events.zone),
    added.length > 0 ? text.added(added.length, sheet) : text.nothingNew,
    freed.length > 0 && text.removed(freed.length),
    skipped.length > 0 && text.skipped(skipped.map(([reason, count]) => text.reasons[reason](count))),
    events.unreadable.length > 0 && text.unreadable(events.unreadable.map(tidyTitle)),
    events.unknownZones.length > 0 && text.unknownZones(events.unknownZones),
  ].filter((sentence) => sentence !== false);
  const findings = doubtful.map(({ cell, entry }) => ({
    cell,
    text: text.notInFile(entry!.title, shownDate(entry!.date, language)),
  }));
  return { sentences, findings, hasWritten };
}

/** Nothing is written unless every file can be read. */
export async function importCalendars(
  workbook: Workbook,
  request: ImportRequest,
  context: CalendarContext,
): Promise<CalendarReport> {
  const { language } = context;
  const text = JOB_TEXTS[language].calendar;
  const team = readTeam(await workbook.read(), context);
  if (team.reps.length === 0) throw new CalendarError(text.noReps);
  const timeZone = request.timeZone ?? team.reading.timeZone;
  const ianaName = request.timeZone ?? (timeZone && zoneName(timeZone));
  const zone = ianaName ? namedZone(ianaName) : undefined;
  if (timeZone && !zone) throw new CalendarError(text.badZone(timeZone));
  const period = { from: 24 * team.monday, to: 24 * (team.monday + DAYS_IMPORTED) };
  const imports = request.files.map((file) => {
    const rep = request.rep === undefined ? repOf(file, team, language) : repNamed(request.rep, team, language);
    const events = readIcs(decodeText(unfolded(file.bytes)), { ...period, zone, repName: rep.name ?? rep.id });
    if (!events) throw new CalendarError(text.notACalendar(baseName(file)));
    return { name: baseName(file), rep, events };
  });
  const reports: CalendarReport[] = [];
  for (const { name, rep, events } of imports)
    reports.push(await addEvents(workbook, name, rep, events, team, language));
  return {
    sentences: reports.map(({ sentences }) => sentences.join(" ")),
    findings: reports.flatMap(({ findings }) => findings),
    hasWritten: reports.some(({ hasWritten }) => hasWritten),
  };
}
