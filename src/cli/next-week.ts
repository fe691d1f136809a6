import { CLI_TEXTS, JOB_TEXTS } from "../i18n/texts";
import { closeWeek, FaultyInputs, openWeek, type OpenWeek } from "../job/next-week/next-week";
import { onDaysOff } from "../job/next-week/planned-visits";
import { takeBack } from "../job/next-week/take-back";
import type { MapPicture } from "../map/picture";
import { visitKey, type LoggedVisit } from "../sheets/read/history/read-log";
import { placeFinder } from "../sheets/read/place-finder";
import { isoDate } from "../sheets/read/values/date";
import type { Workbook } from "../sheets/sheet-spec";
import { EXIT, Refusal, type Call, type Command } from "./command";
import { readInputs, sayIssues, saySkipped } from "./inputs";
import { requiredOut } from "./options";
import { READ_OPTIONS, readOptions } from "./shared-options";
import { openWorkbookFiles, writeWorkbook } from "./workbook-files";

const MOST_UNDATED = 20;

/** Most runs write no result sheet, and need not wait for the map's code. */
const mapPicture: MapPicture = async (...args) => (await import("../map/node")).mapPicture(...args);

const visitName = ({ customer, date }: LoggedVisit): string => `${customer}@${isoDate(date)}`;

/** "C12", or "C12@2027-01-13" for a customer with several visits. */
function missedVisit(text: string, { opened, visits }: OpenWeek, { language }: Call): string {
  const say = CLI_TEXTS[language].nextWeek;
  const [, name, date] = /^(.+?)(?:@(\d{4}-\d\d-\d\d))?$/s.exec(text)!;
  const ids = placeFinder({ reps: [], customers: opened.reading.tables.customers!.rows })(name).map(({ id }) => id);
  const found = visits.filter((visit) => ids.includes(visit.customer) && (!date || isoDate(visit.date) === date));
  if (found.length === 1) return visitKey(found[0]);
  const choices = found.map(visitName);
  throw new Refusal(found.length === 0 ? say.notPlanned(text) : say.severalVisits(text, choices));
}

async function record(call: Call, workbook: Workbook): Promise<string[]> {
  const { language, options } = call;
  const text = CLI_TEXTS[language].nextWeek;
  const week = await openWeek(workbook, readOptions(call), { isLate: options.has("catch-up"), mapPicture });
  const given = (options.get("missed") ?? []).map((each) => missedVisit(each, week, call));
  const missed = [...week.visits.filter(({ isDone }) => !isDone).map(visitKey), ...given];
  const { changes, sentences } = closeWeek(week, { missed });
  await workbook.write(changes);
  const { issues, skippedRows } = week.opened.reading;
  sayIssues(call, issues);
  saySkipped(call, skippedRows);
  const doubtful = onDaysOff(week.visits, week.opened.reading).filter((visit) => !missed.includes(visitKey(visit)));
  if (doubtful.length > 0) call.terminal.say(text.daysOff(doubtful.map(visitName).join(", ")));
  const { undated } = JOB_TEXTS[language].history;
  sayIssues(
    call,
    week.undated.slice(0, MOST_UNDATED).map(({ kind, subject, text: written, cell }) => ({
      severity: "warning",
      cell,
      cause: text.holdsAgain(undated[kind](subject, written)),
      remedy: text.remedies[kind],
    })),
  );
  if (week.undated.length > MOST_UNDATED)
    call.terminal.say(CLI_TEXTS[language].cli.more(week.undated.length - MOST_UNDATED));
  return [...week.remarks, ...sentences, ...(week.visits.length > 0 ? [text.markLater] : []), text.undo];
}

export const command: Command = {
  options: {
    out: { value: "FILE", help: "preparedOut" },
    missed: { value: "CUSTOMER", isRepeatable: true, help: "missed" },
    "catch-up": { help: "catchUp" },
    undo: { help: "undo" },
    ...READ_OPTIONS,
  },
  async run(call) {
    const { language, options } = call;
    const text = CLI_TEXTS[language];
    const out = requiredOut(call);
    if (options.has("undo") && (options.has("missed") || options.has("catch-up")))
      throw new Refusal(text.nextWeek.undoAlone);
    const { workbook } = await openWorkbookFiles(call);
    const step = options.has("undo") ? takeBack(workbook, readOptions(call), mapPicture) : record(call, workbook);
    const sentences = await step.catch(async (error: unknown) => {
      // Faulty inputs are told as every command tells them.
      if (error instanceof FaultyInputs) await readInputs(call, workbook);
      throw error;
    });
    await writeWorkbook(call, workbook, out);
    call.terminal.print(...sentences);
    return EXIT.done;
  },
};
