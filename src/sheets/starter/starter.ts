// The template and the examples, as sheets to add to a workbook.
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import type { WorkbookData } from "../grid";
import { freeName } from "../names";
import { SHEETS, type SettingKey } from "../read/catalogue";
import { readInput } from "../read/read-input";
import { labelOf } from "../read/setting-labels";
import { parseDate } from "../read/values/date";
import { localDate } from "../dates";
import { recommendedFor } from "../setup/recommended";
import type { WorkbookChanges } from "../sheet-spec";
import { gridOf } from "../with-changes";
import { formulasSheet } from "./formulas-sheet";
import { helpSheet } from "./help-sheet";
import { freeNames, placesSheet, settingsSheet, type InputKind, type InputNames } from "./input-sheets";
import { calendarSheet, filledClassesSheet } from "./optional-sheets";
import { paperExample } from "./paper-example";
import type { StarterData } from "./starter-data";
import { teamExample } from "./team-example";
import { template } from "./template";
import { weekExample } from "./week-example";

const STARTERS = { template, paper: paperExample, week: teamExample, undatedWeek: weekExample };

/** Those that the pane offers. */
export type StarterKind = Exclude<keyof typeof STARTERS, "undatedWeek">;

function withRecommended(data: StarterData, language: Language): StarterData {
  const fields = [
    ...data.customers.columns.map(({ field }) => field),
    ...(data.classes ? ["visitEvery" as const] : []),
  ];
  const recommended = recommendedFor(
    { isOnGlobe: fields.includes("lat"), fields, givenSettings: Object.keys(data.settings) as SettingKey[] },
    language,
  );
  return {
    ...data,
    settings: { ...data.settings, ...Object.fromEntries(recommended.map(({ key, value }) => [key, value])) },
  };
}

/** Only adds: no sheet, table or name of the workbook is touched. */
export function starterChanges(
  kind: keyof typeof STARTERS,
  language: Language,
  workbook: WorkbookData,
  now = new Date(),
): WorkbookChanges {
  const say = JOB_TEXTS[language].starter;
  const today = { date: parseDate(localDate(now))!, date1904: workbook.date1904 };
  const data = withRecommended(STARTERS[kind](language, today), language);
  const sheetName = (wish: string): string => freeName(wish, workbook.grids, (count) => `${wish} ${count}`);
  const namesOf = (input: InputKind): InputNames => freeNames(input, workbook, language);
  const names = { customers: namesOf("customers"), reps: namesOf("reps"), settings: namesOf("settings") };
  // The reader would otherwise prefer the user's sheet of the plain name.
  const choices = (["customers", "reps"] as const)
    .filter((table) => names[table].sheet !== SHEETS[table].header[language])
    .map((table): [string, string] => [labelOf({ kind: "sheet", table }, language), names[table].sheet]);

  const sheets = [
    placesSheet("customers", data, names.customers, language),
    placesSheet("reps", data, names.reps, language),
    settingsSheet(data, choices, names.settings, language),
  ];
  const tables = Object.values(names).map(({ short }) => short);
  if (data.calendar) {
    sheets.push(calendarSheet(data.calendar, workbook, language));
    tables.push(namesOf("calendar").short);
  }
  if (data.classes) {
    sheets.push(filledClassesSheet(data.classes, workbook, language));
    tables.push(namesOf("classes").short);
  }
  if (data.samples) {
    const { problem, hasClockTimes, issues } = readInput(
      { grids: sheets.map(gridOf), names: [], date1904: false },
      { language },
    );
    if (!problem) throw new Error(`The example cannot be read: ${issues[0].cause}`);
    sheets.push(
      formulasSheet(sheetName(say.formulas), { problem, hasClockTimes, samples: data.samples, tables }, language),
    );
  }
  sheets.push(helpSheet(sheetName(say.help), data, tables, language));
  return { sheets, activate: names.customers.sheet };
}
