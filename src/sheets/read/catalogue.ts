// Every table, column and setting that a workbook can have, with its header and help in each shown language.
import type { Catalogue, Label } from "../../i18n/en/catalogue";
import { DEFAULT_LANGUAGE, translated, type Translated } from "../../i18n/language";
import { TEXTS } from "../../i18n/texts";
import type { NameGroup } from "../../i18n/vocabulary";

/** A sheet, a column or a setting. */
export type Entry = Record<keyof Label, Translated<string>>;

type Entries<Group extends NameGroup> = Record<keyof Catalogue[Group], Entry>;

function entriesOf<Group extends NameGroup>(group: Group): Entries<Group> {
  const labels = translated((language) => TEXTS[language].catalogue[group] as Record<string, Label>);
  const part = (key: string, name: keyof Label): Translated<string> =>
    translated((language) => labels[language][key][name]);
  const keys = Object.keys(labels[DEFAULT_LANGUAGE]);
  return Object.fromEntries(
    keys.map((key) => [key, { header: part(key, "header"), help: part(key, "help") }]),
  ) as Entries<Group>;
}

export const SHEETS = entriesOf("sheets");
export const SETTINGS = entriesOf("settings");
export const SETTINGS_HEADER = translated((language) => TEXTS[language].catalogue.settingsHeader);
export const LOCATION_COLUMNS = entriesOf("location");
export const COLUMNS = {
  customers: entriesOf("customers"),
  reps: entriesOf("reps"),
  bases: entriesOf("bases"),
  places: entriesOf("places"),
};
export const CALENDAR_COLUMNS = entriesOf("calendar");
export const VISIT_COLUMNS = entriesOf("visits");

export type SheetKind = keyof typeof SHEETS;
export type SettingKey = keyof typeof SETTINGS;
/** The tables that list places. */
export type TableKind = keyof typeof COLUMNS;
export type CustomerField = keyof typeof COLUMNS.customers;
export type RepField = keyof typeof COLUMNS.reps;
export type CalendarField = keyof typeof CALENDAR_COLUMNS;
export type VisitField = keyof typeof VISIT_COLUMNS;
export type Field = CustomerField | RepField;

export const TABLE_KINDS = Object.keys(COLUMNS) as TableKind[];

/** A plan can do without the other lists, so their faults are only warnings. */
export const isEssential = (table: TableKind): boolean => table === "customers" || table === "reps";

export const WEEKDAY_FIELDS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"] as const;

export const fieldsOf = (table: TableKind): Field[] => Object.keys(COLUMNS[table]) as Field[];

export const columnOf = (table: TableKind, field: Field): Entry => (COLUMNS[table] as Record<Field, Entry>)[field];

/** "Duration" for "Duration (min)". */
export const withoutUnit = (header: string): string => header.replace(/ \(.*/, "");
