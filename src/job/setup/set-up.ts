// The set-up: from lists as they were exported to a workbook that can be planned. It only adds.
import { writtenEntries } from "../../sheets/calendar/written-entries";
import type { WorkbookData } from "../../sheets/grid";
import { SETTINGS, TABLE_KINDS, type TableKind } from "../../sheets/read/catalogue";
import { readInput } from "../../sheets/read/read-input";
import type { Reading } from "../../sheets/read/reading";
import type { LabelledChoice } from "../../sheets/read/store-choices";
import { isoDate, mondayFrom, parseDate } from "../../sheets/read/values/date";
import { inputGrids } from "../../sheets/recognise";
import { localDate } from "../../sheets/dates";
import { canLocate } from "../../sheets/setup/needs";
import { bookOf, recommendedFor } from "../../sheets/setup/recommended";
import { understoodColumns, type UnderstoodColumn } from "../../sheets/setup/understood";
import type { Workbook, WorkbookChanges } from "../../sheets/sheet-spec";
import { fingerprint } from "../../sheets/state/fingerprint";
import { addHolidays } from "../calendar/add-holidays";
import { CalendarError, readTeam } from "../calendar/calendar-job";
import { GeoError, type GeoContext, type GeoReport } from "../geo/geo-job";
import { prepareLocate, type LocateRequest } from "../geo/locate";
import { proposeIds } from "./ids";
import { Rehearsal, type Proposal } from "./rehearsal";
import { proposeWorth, worthInWords } from "./worth";

export interface SetupRequest extends Omit<LocateRequest, "service" | "again"> {
  /** The user's own rows of Settings, which are kept too. */
  given?: LabelledChoice[];
  skipFaultyRows?: boolean;
  /** As "2027-01-08". */
  today?: string;
}

export interface Setup {
  /** All that the set-up would write. */
  changes: WorkbookChanges;
  proposals: Proposal[];
  understood: Partial<Record<TableKind, UnderstoodColumn[]>>;
  /** Sentences on what a visit is worth. */
  worth: string[];
  /** Absent where no coordinates were missing. */
  located?: GeoReport;
  /** The workbook afterwards. Its errors and questions are what only the user can settle. */
  data: WorkbookData;
  reading: Reading;
}

/** One at a time, since a column that is taken changes what the others can be. */
function proposeColumns(rehearsal: Rehearsal): void {
  const { say } = rehearsal;
  for (let isTaken = true; isTaken;) {
    isTaken = false;
    for (const { question } of rehearsal.reading.issues) {
      const choice = question?.proposal?.choice;
      if (!choice) continue;
      const { header, proposal } = question;
      const text = choice.kind === "ignored" ? say.columnIgnored(header) : say.columnAnswered(header, proposal!.label);
      if (rehearsal.propose({ topic: "columns", text, choices: [choice] }) && choice.kind !== "ignored") isTaken = true;
    }
  }
}

/** Takes a sheet of the user's own that looks like a log of visits. */
function proposeLog(rehearsal: Rehearsal): void {
  const { reading, say, language } = rehearsal;
  const choice = reading.issues.find(({ code }) => code === "logNotUsed")?.fix?.choice;
  if (choice?.kind !== "setting") return;
  const text = say.recommended(SETTINGS[choice.key].header[language], String(choice.value));
  rehearsal.propose({ topic: "recommended", text, choices: [choice] });
}

function proposeRecommended(rehearsal: Rehearsal): void {
  const { reading, say, language } = rehearsal;
  for (const choice of recommendedFor(bookOf(reading), language)) {
    const { header } = SETTINGS[choice.key];
    const text = say.recommended(header[language], choice.value.toLocaleString(language));
    rehearsal.propose({ topic: "recommended", text, choices: [choice] });
  }
}

function proposeWeek(rehearsal: Rehearsal): void {
  const value = isoDate(mondayFrom(parseDate(rehearsal.options.today)!));
  rehearsal.propose({
    topic: "week",
    text: rehearsal.say.week(value),
    choices: [{ kind: "setting", key: "weekOf", value }],
  });
}

async function locate(
  rehearsal: Rehearsal,
  request: SetupRequest,
  context: GeoContext,
): Promise<GeoReport | undefined> {
  if (!canLocate(rehearsal.reading)) return undefined;
  const workbook = {
    read: async () => rehearsal.data,
    write: async (changes: WorkbookChanges) => rehearsal.add(changes),
  };
  try {
    const job = await prepareLocate(workbook, request, context);
    return await (
      await job.gather()
    )();
  } catch (error) {
    if (!(error instanceof GeoError)) throw error;
    return { outcome: "failed", sentences: [error.message], findings: [], hasWritten: false };
  }
}

/** Only where the calendar is empty, so that a holiday which the planner has deleted does not come back. */
async function proposeHolidays(rehearsal: Rehearsal): Promise<void> {
  const { data, reading, options } = rehearsal;
  if (!reading.calendar.warnsOfHolidays || !reading.tables.reps) return;
  if (writtenEntries(data, readTeam(data, options).findRep, options.language).length > 0) return;
  let changes: WorkbookChanges | undefined;
  const workbook = { read: async () => data, write: async (added: WorkbookChanges) => void (changes = added) };
  try {
    const { sentences } = await addHolidays(workbook, { isProposal: true }, options);
    if (changes) rehearsal.propose({ topic: "holidays", text: sentences.join(" "), choices: [] }, changes);
  } catch (error) {
    // Without a country, or for one whose holidays are not known, there is nothing to propose.
    if (!(error instanceof CalendarError)) throw error;
  }
}

/** Works out the whole set-up with every proposal accepted. Nothing is written, and no address is sent anywhere. */
export async function planSetup(original: WorkbookData, request: SetupRequest, context: GeoContext): Promise<Setup> {
  const { language } = context;
  const { given = [], skipFaultyRows, today = localDate() } = request;
  const rehearsal = new Rehearsal(original, given, { language, today });
  proposeWeek(rehearsal);
  proposeColumns(rehearsal);
  proposeIds(rehearsal);
  proposeRecommended(rehearsal);
  proposeLog(rehearsal);
  // The user's own columns, without those that the coordinates add.
  const own = rehearsal.reading.tables;
  const located = await locate(rehearsal, request, context);
  proposeWorth(rehearsal);
  await proposeHolidays(rehearsal);

  const { changes, proposals, data, reading } = rehearsal;
  const understood = TABLE_KINDS.flatMap((kind) => {
    const table = reading.tables[kind];
    const columns = table?.columns.slice(0, own[kind]?.columns.length);
    return table && columns ? [[kind, understoodColumns(data, kind, { ...table, columns }, language)]] : [];
  });
  return {
    changes,
    proposals,
    understood: Object.fromEntries(understood),
    worth: worthInWords(rehearsal),
    located,
    data,
    reading: skipFaultyRows ? readInput(data, { language, today, skipFaultyRows }) : reading,
  };
}

/** For a workbook in which someone may be typing. Finding coordinates takes a moment, and rows must not move meanwhile. */
export async function setupChanges(
  workbook: Workbook,
  request: SetupRequest,
  context: GeoContext,
): Promise<WorkbookChanges> {
  const cellsOf = (data: WorkbookData): string =>
    fingerprint(inputGrids(data).map(({ name, values }) => [name, values]));
  for (let data = await workbook.read(); ;) {
    const { changes } = await planSetup(data, request, context);
    const before = cellsOf(data);
    data = await workbook.read();
    if (cellsOf(data) === before) return changes;
  }
}
