// Reads a workbook's inputs, and tells the user what was found, what was assumed and what is wrong.
import { CLI_TEXTS } from "../i18n/texts";
import type { Problem } from "../model/problem";
import { missingHolidays } from "../job/calendar/missing-holidays";
import { unrecorded } from "../job/next-week/planned-visits";
import { openWorkbook, type Opened } from "../job/open";
import type { CellRef, WorkbookData } from "../sheets/grid";
import { entryCount } from "../sheets/read/calendar-sheet/entries";
import { columnOf, SETTINGS, SHEETS, TABLE_KINDS, withoutUnit } from "../sheets/read/catalogue";
import { describeCell } from "../sheets/read/cells";
import type { Answer, Issue, Reading, SkippedRow } from "../sheets/read/reading";
import { dateText, momentOf } from "../sheets/dates";
import { localTimeAt, momentAt } from "../sheets/results/moment";
import { isAboutPosition, needsSetup } from "../sheets/setup/needs";
import { offerFor } from "../sheets/setup/recommended";
import type { Workbook } from "../sheets/sheet-spec";
import { Refusal, type Call } from "./command";
import { readOptions } from "./shared-options";

/** The Summary lists them all. */
const MOST_SKIPPED_ROWS = 10;

type Remark = Pick<Issue, "severity" | "cell" | "cause" | "remedy" | "question">;

/** The option that gives the answer, quoted so that a shell leaves the user's header alone. */
export function setOption({ setting }: Pick<Answer, "setting">): string {
  const pair = setting.join("=");
  return `--set ${/["$`\\!]/.test(pair) ? `'${pair.replaceAll("'", "'\\''")}'` : `"${pair}"`}`;
}

export function sayIssues({ terminal, language }: Call, issues: Remark[]): void {
  const text = CLI_TEXTS[language].cli;
  for (const { severity, cell, cause, remedy, question } of issues) {
    const title = text[question ? "question" : severity];
    terminal.say(`${title}${cell ? ` ${describeCell(cell)}` : ""}: ${cause} ${remedy}`);
    for (const answer of question?.answers ?? []) terminal.say(`  ${answer.label}: ${setOption(answer)}`);
  }
}

export function saySkipped({ terminal, language }: Call, rows: SkippedRow[]): void {
  const { skipped } = CLI_TEXTS[language].cli;
  terminal.say(...rows.map(({ id, name, cell, cause }) => `${skipped(describeCell(cell), name ?? id)}: ${cause}`));
}

export function sayFindings({ terminal }: Call, findings: { cell: CellRef; text: string }[]): void {
  terminal.say(...findings.map(({ cell, text }) => `${describeCell(cell)}: ${text}`));
}

function sayTables({ terminal, language }: Call, { tables, calendar, log, details }: Reading): void {
  const text = CLI_TEXTS[language].cli;
  for (const kind of TABLE_KINDS) {
    const table = tables[kind];
    if (!table) continue;
    const taken = table.columns.flatMap(({ header, field }) => {
      const names = field && columnOf(kind, field).header;
      if (!names) return [];
      const meaning = withoutUnit(names[language]);
      return header.toLowerCase().startsWith(meaning.toLowerCase()) ? header : `${header} = ${meaning}`;
    });
    const shown = (kind === "customers" && details?.columns.map(({ header }) => header)) || [];
    const unused = table.columns.flatMap(({ field, header }) => (field || shown.includes(header) ? [] : header));
    terminal.say(text.table(SHEETS[kind].header[language], table.rows.length, table.sheet, table.hiddenRows));
    terminal.say(
      `  ${text.columns(taken.join(", "))}`,
      ...(shown.length ? [`  ${text.handedOut(shown.join(", "))}`] : []),
      ...(unused.length ? [`  ${text.unused(unused.join(", "))}`] : []),
    );
  }
  if (calendar.sheets.length > 0) terminal.say(text.calendar(calendar.sheets, entryCount(calendar.entries)));
  if (log.sheets.length > 0) terminal.say(CLI_TEXTS[language].nextWeek.log(log.sheets, log.lastBefore.size));
}

/** Issues whose remedy names a button of the pane, and has no hint of its own. */
const NAMES_A_BUTTON = ["unknownSite", "missingTravelTimes", "movedPlace", "noRoadTimesYet"];

/** The options that would get the user past the errors. */
function hints({ language }: Call, reading: Reading): string[] {
  const { issues, canSkipFaultyRows } = reading;
  const text = CLI_TEXTS[language].cli.hints;
  const missing = issues.flatMap(({ code, column }) => (code === "missingColumn" && column ? column.field : []));
  return [
    needsSetup(reading) && CLI_TEXTS[language].prepare.wouldHelp,
    missing.includes("profit") && text.profit,
    missing.includes("duration") && text.duration,
    missing.length > 0 && text.column,
    issues.some(isAboutPosition) && text.locate,
    canSkipFaultyRows && text.skip,
  ].filter((hint) => hint !== false);
}

function sayRecommended({ terminal, language }: Call, reading: Reading): void {
  const labels = offerFor(reading, language)?.accept.map(({ key }) => SETTINGS[key].header[language]);
  if (labels) terminal.say(CLI_TEXTS[language].prepare.recommended(labels));
}

function sayUnrecorded({ terminal, language }: Call, data: WorkbookData, reading: Reading): void {
  const late = unrecorded(data, reading);
  if (late)
    terminal.say(
      CLI_TEXTS[language].nextWeek.unrecorded(dateText(momentOf(late.weekOf, 1), language), late.visits.length),
    );
}

function checkFrom({ language }: Call, { options: { from }, reading: { weekOf } }: Opened, { days }: Problem): void {
  const text = CLI_TEXTS[language].cli;
  if (from === undefined) return;
  if (!weekOf) throw new Refusal(text.fromNeedsWeek);
  const last = localTimeAt({ day: days, time: 0 }, weekOf).slice(0, 10);
  if (momentAt(from, weekOf).day > days) throw new Refusal(text.fromTooLate(weekOf, last));
}

/** Throws a refusal unless the inputs give a problem. */
export async function readInputs(call: Call, workbook: Workbook): Promise<{ opened: Opened; problem: Problem }> {
  const text = CLI_TEXTS[call.language].cli;
  const opened = await openWorkbook(workbook, readOptions(call));
  const { reading } = opened;
  sayTables(call, reading);
  call.terminal.say(...reading.assumptions);
  const { skippedRows } = reading;
  saySkipped(call, skippedRows.slice(0, MOST_SKIPPED_ROWS));
  if (skippedRows.length > MOST_SKIPPED_ROWS) call.terminal.say(text.more(skippedRows.length - MOST_SKIPPED_ROWS));
  sayIssues(call, reading.issues);
  if (reading.issues.some(({ code }) => NAMES_A_BUTTON.includes(code)))
    call.terminal.say(CLI_TEXTS[call.language].geo.commands);
  const { problem } = reading;
  if (problem) {
    checkFrom(call, opened, problem);
    sayRecommended(call, reading);
    sayUnrecorded(call, await workbook.read(), reading);
    return { opened, problem };
  }
  const errors = reading.issues.filter(({ severity }) => severity === "error").length;
  throw new Refusal([text.errors(errors), ...hints(call, reading)].join("\n"));
}

/** Rows of the Tours sheet that cannot be understood may hold locks, so they are not dropped unasked. */
export function checkToursSheet(call: Call, { tours, stored }: Opened): void {
  const text = CLI_TEXTS[call.language].cli;
  if (stored.kind === "newer" || stored.kind === "damaged") call.terminal.say(text.stored[stored.kind]);
  const problems = tours?.problems ?? [];
  sayIssues(call, problems);
  const errors = problems.filter(({ severity }) => severity === "error").length;
  if (errors && !call.options.has("skip-faulty-rows")) throw new Refusal(`${text.errors(errors)}\n${text.hints.skip}`);
}

/** Loading the holidays takes a moment, so a run calls this once its solver is at work. */
export async function warnOfHolidays({ terminal, language }: Call, { reading }: Opened): Promise<void> {
  const text = CLI_TEXTS[language].cli;
  const sentences = await missingHolidays(reading, language);
  terminal.say(...sentences.map((sentence) => `${text.warning}: ${sentence} ${text.addHolidays}`));
}
