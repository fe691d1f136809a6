import { anyOf, COMMON, LEXICONS } from "../../../i18n/lexicon";
import type { Span } from "../../../model/problem";
import { formatKind, shownText, textOf } from "../cells";
import type { Parser } from "../values/collisions";
import { report } from "../context";
import { Notice } from "../messages";
import type { PlaceFinder } from "../place-finder";
import { parseCoordinates } from "../values/degrees";
import { parseHours, type HoursResult } from "../values/hours";
import { ALL_DAY } from "../values/spans";
import { parseYesNo, WEEK } from "../values/words";
import { badValue, fromText, textParser, type Reader } from "./column";

export const text: Reader<string> = () => (cell) => shownText(cell).replace(/\s+/g, " ");

export const yesNo = fromText(parseYesNo, "yesNo");

export const coordinates = fromText(parseCoordinates, "coordinates");

const wholeDays = (isOpen: boolean): HoursResult => ({ week: WEEK.map(() => (isOpen ? [ALL_DAY] : [])) });

/** The spans of each weekday, Monday first. A weekday's own column may also just say yes or no. */
export function hours(kind: "opening" | "weekday" | "windows"): Reader<Span[][]> {
  return (column, context) => {
    const style = kind !== "windows" ? "opening" : column.unit === "hours" ? "decimalWindows" : "windows";
    const isOpen: Parser<boolean> = (text, lexicon) =>
      kind === "weekday" ? (/^[-–—]$/.test(text) ? false : parseYesNo(text, lexicon)) : undefined;
    const parse: Parser<HoursResult> = (text, lexicon) => {
      const answer = isOpen(text, lexicon);
      return answer === undefined ? parseHours(text, style, lexicon) : wholeDays(answer);
    };
    const readText = textParser(parse, column, context);
    return (cell) => {
      const written = textOf(cell.value);
      if (typeof cell.value === "number" && isOpen(written, COMMON) === undefined) {
        const isDate = formatKind(cell.format) === "date";
        return isDate ? context.say.turnedIntoDate(column.header) : badValue(column, cell, "hours", context);
      }
      const result = readText(written);
      if (result instanceof Notice) return result;
      if (!result) return badValue(column, cell, "hours", context);
      if (result === "backwards") return context.say.endsBeforeStart(column.header, written);
      if (result.hasColonForComma)
        report(context, "warning", context.say.colonForComma(column.header, written), cell.ref);
      return result.week;
    };
  };
}

const ANY_REP = new RegExp(`^(?:${COMMON.pattern("placeholders", "anyRep")}|\\*)$`, "i");
/** The parts must be reps, so a word of any language may part them. */
const AND_OR = new RegExp(`[,/+&]| ${anyOf(LEXICONS.flatMap((lexicon) => lexicon.words("links", "and", "or")))} `);

/** The ids of the reps that a cell names, or undefined for all of them. */
export function reps(find: PlaceFinder): Reader<{ ids?: string[] }> {
  const isKnown = (name: string): boolean => find(name, "rep").length > 0;
  /** Splits only as far as needed, since a name may hold a comma or a space. */
  function names(list: string, separators: RegExp[]): string[] {
    if (isKnown(list) || separators.length === 0) return [list];
    const parts = list.split(separators[0]).flatMap((part) => part.trim() || []);
    if (separators.length === 1) return parts.every(isKnown) ? parts : [list];
    return parts.flatMap((part) => names(part, separators.slice(1)));
  }
  return (column, context) => (cell) => {
    const list = shownText(cell);
    if (!isKnown(list) && ANY_REP.test(list)) return {};
    // German Excel turns the list 1,2 into the number 1.2, and 1,10 into 1.1: there is no way back.
    const found = names(list, [/[;\n|]/, AND_OR, / +/]).map((name) => ({
      name,
      places: find(name, "rep"),
    }));
    const doubtful = found.find(({ places }) => places.length !== 1);
    if (found.length === 0 || doubtful?.places.length === 0)
      return context.say.unknownRep(column.header, doubtful?.name ?? list);
    return doubtful
      ? context.say.ambiguousRep(column.header, doubtful.name)
      : { ids: [...new Set(found.map(({ places }) => places[0].id))] };
  };
}
