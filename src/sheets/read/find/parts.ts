// Hours that are spread over several columns: by weekday, by their two ends, and by the periods of a day.
import { USUAL } from "../../../i18n/lexicon";
import type { Field } from "../catalogue";
import { AMBIGUOUS } from "../values/collisions";
import type { Part } from "../reading";
import { isClue } from "./clues";
import { isClock, isHours, isYesNo, looksLikeHours, type Contents } from "./contents";
import { couldBeClock } from "./fits";
import type { Weekday } from "./header-languages";
import type { Matching, Unused } from "./matching";

interface Piece extends Part {
  unused: Unused;
  day?: Weekday;
  isWindow: boolean;
  /** The words that are not understood: "drive thru". */
  rest: string;
}

const OPENING_FIELDS: Field[] = [
  "openingHours",
  "opens",
  "closes",
  "monday",
  "tuesday",
  "wednesday",
  "thursday",
  "friday",
];

const isClosed = (text: string): boolean => !/\d/.test(text) && isHours(text);

const holdsTimes = (contents: Contents): boolean =>
  contents.are((text, cell) => couldBeClock(text, cell) || isClosed(text), 0.7) &&
  contents.has((text, cell) => isClock(text) || (couldBeClock(text, cell) && !isYesNo(text)));

const holdsHours = (contents: Contents): boolean => contents.are((text) => looksLikeHours(text) || isHours(text));

function pieceOf(unused: Unused, { words, headers, context }: Matching): Piece | undefined {
  const { column } = unused;
  const contents = context.predatesInference ? unused.contents.strictly() : unused.contents;
  // The "di" of "Orari di apertura" is no Tuesday.
  const hasArticles = headers.languages.length > USUAL.languages.length;
  const all = words
    .wordsOf(column.header)
    .filter((word, at, { length }) => !(hasArticles && at > 0 && at < length - 1 && isClue(word, "filler")));
  const days = all.map(headers.weekday).filter((day) => day !== undefined && day !== AMBIGUOUS);
  const others = all.filter((word) => headers.weekday(word) === undefined);
  const isMark = (word: string): boolean => /^[2-4]$/.test(word) || isClue(word, "half", "break");
  const isBreak = others.some((word) => isClue(word, "break"));
  // "Opening hours to" is an end.
  const named = (["end", "start"] as const).find((edge) => others.some((word) => isClue(word, edge)));
  const isBlank = contents.isEmpty || contents.are(isClosed, 1);
  if (days.length > 1 || !(named || days.length > 0 || others.some(isMark))) return undefined;
  const edge = named && (isBlank || holdsTimes(contents)) ? named : undefined;
  const isAnswers = days.length > 0 && named !== "end" && contents.are(isYesNo, 1);
  if (!edge && !isBlank && !isAnswers && !holdsHours(contents)) return undefined;
  const isKnown = (word: string): boolean =>
    word === "1" || isMark(word) || isClue(word, "filler", "hours", "window", "start", "end");
  return {
    unused,
    day: days[0],
    edge,
    period: others.filter(isMark).join(" "),
    isBreak,
    isWindow: others.some((word) => isClue(word, "window")),
    rest: others.filter((word) => !isKnown(word)).join(" "),
  };
}

function fieldOf({ day, edge, isWindow }: Piece): Field {
  if (day || !edge) return day ?? (isWindow ? "windows" : "openingHours");
  return edge === "start" ? (isWindow ? "earliest" : "opens") : isWindow ? "latest" : "closes";
}

/** Takes what is clear, and leaves a hint on the other columns of a weekday. */
export function takeParts(unused: Unused[], matching: Matching): void {
  const all = unused.flatMap((each) => pieceOf(each, matching) ?? []);
  const isPair = (a: Piece, b: Piece): boolean =>
    b.edge !== undefined &&
    b.edge !== a.edge &&
    a.day === b.day &&
    a.period === b.period &&
    a.rest === b.rest &&
    a.isWindow === b.isWindow;
  // Under "Sunday opening hours", nothing but "closed" shows no edge.
  for (const piece of all.filter((one) => one.edge && !all.some((other) => isPair(one, other)))) {
    if (holdsTimes(piece.unused.contents)) all.splice(all.indexOf(piece), 1);
    else piece.edge = undefined;
  }
  const pieces = all.filter(({ day, edge, period }) => day || edge || period);
  const filled = pieces.filter(({ unused }) => !unused.contents.isEmpty);
  // "XY_MON" to "XY_FRI" are the opening hours if nothing else is.
  const rests = new Set(filled.map(({ rest }) => rest));
  const isOnlyWeek =
    rests.size === 1 &&
    new Set(
      filled
        .filter(({ unused }) => unused.contents.has((text) => /\d/.test(text) && !isYesNo(text)))
        .map(({ day }) => day),
    ).size >= 5 &&
    OPENING_FIELDS.every((field) => matching.isFree(field));

  for (const piece of pieces) {
    const { unused, day, edge, period, isBreak, rest } = piece;
    const field = fieldOf(piece);
    const isUnderstood = rest === "" || (isOnlyWeek && rests.has(rest));
    const isPart = period !== "" || (day !== undefined && edge !== undefined);
    // The reps' days have one column each.
    const isPossible = matching.table === "customers" || (day && !isPart && matching.fields.includes(day));
    if (!isPossible || (unused.contents.isEmpty && !rests.has(rest) && rest !== "")) continue;
    if (isUnderstood && isPart) matching.take(unused, field, { period, edge, ...(isBreak && { isBreak }) });
    else if (isUnderstood && matching.isFree(field)) matching.take(unused, field);
    else if (!isPart || !day) unused.hint = field;
  }
}
