// The names that only suggest a column: those of the languages that are not shown, and the shown ones' likely names.
import { shownLanguage } from "../../../i18n/language";
import { VOCABULARIES, type ReadLanguage } from "../../../i18n/read-languages";
import type { RankedNames } from "../../../i18n/vocabulary";
import { fieldsOf, type Field, type TableKind } from "../catalogue";
import { keysIn } from "./labels";

export interface LikelyName {
  field: Field;
  language: ReadLanguage;
  /** Its place among the language's names for the field. */
  rank: number;
}

const byTable = new Map<TableKind, Map<string, LikelyName[]>>();

function gather(table: TableKind): Map<string, LikelyName[]> {
  const found = new Map<string, LikelyName[]>();
  for (const language of Object.keys(VOCABULARIES) as ReadLanguage[]) {
    const names = VOCABULARIES[language][shownLanguage(language) ? "likelyNames" : "names"];
    const listed: Record<string, RankedNames | undefined> = { ...names?.location, ...names?.[table] };
    for (const field of fieldsOf(table)) {
      const runs = listed[field];
      if (!runs) continue;
      keysIn(typeof runs === "string" ? runs : Object.values(runs).join("|")).forEach((key, rank) =>
        found.set(key, [...(found.get(key) ?? []), { field, language, rank }]),
      );
    }
  }
  return found;
}

/** By their keys. */
export function likelyNames(table: TableKind): Map<string, LikelyName[]> {
  if (!byTable.has(table)) byTable.set(table, gather(table));
  return byTable.get(table)!;
}
