// What the tables leave out: the further columns, settings and sheets, and the formulas.
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import { STYLE, text } from "../layout/cells";
import { Page } from "../layout/page";
import { columnOf, fieldsOf, SETTINGS, SHEETS, type Entry, type Field, type SettingKey } from "../read/catalogue";
import type { SheetSpec } from "../sheet-spec";
import type { StarterData } from "./starter-data";

/** Fieldweek writes the first two itself, and the others go with a column that is listed. */
const UNLISTED: Field[] = [
  "foundBy",
  "accuracy",
  "x",
  "y",
  "dayLength",
  "startLon",
  "endLon",
  "startX",
  "startY",
  "endX",
  "endY",
  "tuesday",
  "wednesday",
  "thursday",
  "friday",
  "saturday",
  "sunday",
];

/** `tables` are the short names, in the order in which formulas take them. */
export function helpSheet(name: string, data: StarterData, tables: string[], language: Language): SheetSpec {
  const say = JOB_TEXTS[language].starter;
  const page = new Page([38, 84]);
  const item = (term: string, meaning: string): void => page.add([text(term, STYLE.body), text(meaning, STYLE.body)]);
  const entry = ({ header, help }: Entry): void => item(header[language], help[language]);

  page.heading(say.help, say.helpSubtitle);
  page.space();
  for (const step of say.steps) page.line(step);

  page.section(say.formulas);
  for (const [formula, { usage, help }] of Object.entries(say.formulaHelp)) {
    page.line(`=${formula}(${[...usage.split(", "), ...tables].join(`${say.separator} `)})`, { bold: true });
    page.line(help, STYLE.note);
  }

  for (const kind of ["customers", "reps"] as const) {
    page.section(say.moreColumns(SHEETS[kind].header[language]));
    page.line(say.addColumn, STYLE.note);
    const listed = [...UNLISTED, ...data[kind].columns.map(({ field }) => field)];
    for (const field of fieldsOf(kind).filter((other) => !listed.includes(other))) {
      const { header, help } = columnOf(kind, field);
      item(
        header[language] + (field === "monday" ? ` … ${columnOf(kind, "sunday").header[language]}` : ""),
        help[language],
      );
    }
  }

  page.section(say.moreSettings);
  page.line(say.addSetting, STYLE.note);
  for (const key of Object.keys(SETTINGS) as SettingKey[]) if (!(key in data.settings)) entry(SETTINGS[key]);

  page.section(say.moreSheets);
  item(SHEETS.travel.header[language], `${SHEETS.travel.help[language]} ${say.travelLayout}`);
  if (!data.classes) item(SHEETS.classes.header[language], `${SHEETS.classes.help[language]} ${say.classesLayout}`);
  if (!data.calendar) item(SHEETS.calendar.header[language], `${SHEETS.calendar.help[language]} ${say.calendarLayout}`);
  item(SHEETS.places.header[language], `${SHEETS.places.help[language]} ${say.placesLayout}`);
  entry(SHEETS.bases);
  return { ...page.spec(name), print: { orientation: "portrait" } };
}
