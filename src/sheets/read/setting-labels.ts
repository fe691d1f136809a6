// The first column of the Settings table: plain settings, and the rows that keep the user's choices.
import type { Language } from "../../i18n/language";
import { COMMON } from "../../i18n/lexicon";
import { TEXTS } from "../../i18n/texts";
import {
  columnOf,
  SETTINGS,
  SHEETS,
  TABLE_KINDS,
  WEEKDAY_FIELDS,
  withoutUnit,
  type Field,
  type SettingKey,
  type TableKind,
} from "./catalogue";
import { kindOfName, LOCATION_FIELDS, matchField } from "./find/headers";
import { matcherFor } from "./find/names";

export type Target =
  | { kind: "setting"; key: SettingKey }
  | { kind: "column" | "valueForAll"; table: TableKind; field: Field }
  | { kind: "ignored"; table: TableKind; header: string }
  | { kind: "sheet"; table: TableKind };

const NO_COLUMN = new RegExp(String.raw`^(\(?${COMMON.pattern("placeholders", "noColumn")}\)?|-)$`, "i");
const SHEET_CHOICE = new RegExp(`^(.+?)[ -]?${COMMON.pattern("choices", "sheet")}:?$`, "i");
const FIELD_CHOICE = new RegExp(
  `^(?:${COMMON.pattern("choices", "valueForAll")} ([^:]+)|([^:]+?)[ -]?${COMMON.pattern("choices", "column")}) ?:(.+)$`,
  "i",
);
const IGNORED_CHOICE = new RegExp(`^${COMMON.pattern("choices", "ignored")} ([^:]+):(.+)$`, "is");

/** A header as part of a label, which on the command line ends at the first "=". */
const inLabel = (header: string): string => header.replace(/[\s=]+/g, " ").trim();

export const meansNoColumn = (text: string): boolean => NO_COLUMN.test(text);

const matchSetting = matcherFor<SettingKey>("settings");

function tableNamed(name: string | undefined): TableKind | undefined {
  const kind = name && kindOfName(name);
  return TABLE_KINDS.find((table) => table === kind);
}

export function targetOf(label: string): Target | undefined {
  const [, ignoredIn, ignored] = IGNORED_CHOICE.exec(label) ?? [];
  const owner = tableNamed(ignoredIn);
  if (owner) return { kind: "ignored", table: owner, header: ignored.trim() };
  const key = matchSetting(label)?.key;
  if (key) return { kind: "setting", key };
  if (label.length > 120) return undefined;
  const sheet = tableNamed(SHEET_CHOICE.exec(label)?.[1]);
  if (sheet) return { kind: "sheet", table: sheet };
  const [, forAll, forColumn, header] = FIELD_CHOICE.exec(label) ?? [];
  const table = tableNamed(forAll ?? forColumn);
  const field = table && matchField[table](header.trim())?.key;
  return field && { kind: forAll ? "valueForAll" : "column", table, field };
}

/** Inside a Settings table, a column's own header such as "Cost per day" also gives one value for all. */
export function targetInSettings(label: string): Target | undefined {
  const targets = (["customers", "reps"] as const).flatMap((table): Target[] => {
    const match = matchField[table](label);
    // A weekday alone means the customers' hours.
    const others: Field[] = ["id", "name", ...LOCATION_FIELDS, ...(table === "reps" ? WEEKDAY_FIELDS : [])];
    const isRule = match?.rank === 0 && !others.includes(match.key);
    return isRule ? [{ kind: "valueForAll", table, field: match.key }] : [];
  });
  return targetOf(label) ?? (targets.length === 1 ? targets[0] : undefined);
}

export function targetKey(target: Target): string {
  if (target.kind === "setting") return target.key;
  if (target.kind === "ignored") return `ignored ${target.table} ${inLabel(target.header).toLowerCase()}`;
  return `${target.kind} ${target.table} ${target.kind === "sheet" ? "" : target.field}`;
}

export function labelOf(target: Target, language: Language): string {
  if (target.kind === "setting") return SETTINGS[target.key].header[language];
  const table = SHEETS[target.table].header[language];
  const { choices } = TEXTS[language].catalogue;
  if (target.kind === "sheet") return choices.sheet(table);
  if (target.kind === "ignored") return choices.ignored(table, inLabel(target.header));
  const header = columnOf(target.table, target.field).header[language];
  if (target.kind === "valueForAll") return choices.valueForAll(table, header);
  // The chosen column has a unit of its own.
  return choices.column(table, withoutUnit(header));
}
