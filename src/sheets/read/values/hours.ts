// Opening hours as people and OpenStreetMap write them, and time windows. What is not fully understood is refused.
import { COMMON, perLexicon, type Lexicon } from "../../../i18n/lexicon";
import type { Span } from "../../../model/problem";
import { hoursAsText } from "./hours-data";
import { hoursTokens, type HoursStyle, type HoursToken } from "./hours-tokens";
import { parseSmallNumber } from "./number";
import { ALL_DAY, intersect, subtract, union } from "./spans";
import { parseClock } from "./time";
import { WEEK } from "./words";

interface Hours {
  /** The spans of each weekday, Monday first. */
  week: Span[][];
  /** "09:00-13:00:14:00-18:00" was read as if the middle colon were a comma. */
  hasColonForComma?: boolean;
}

export type HoursResult = Hours | "backwards" | undefined;

interface Rule {
  weekdays?: number[];
  spans: Span[];
  /** Where the word stood: "closed Sunday" or "Sunday closed". */
  closed?: "before" | "after";
  followsSemicolon?: boolean;
}

const isSeparator = ({ kind }: HoursToken): boolean => kind === "comma" || kind === "semicolon" || kind === "colon";

/** "9-17 (Mo-Fr)" as "Mo-Fr 9-17". */
function withDaysFirst(tokens: HoursToken[]): HoursToken[] {
  const words = tokens.filter((token) => !isSeparator(token));
  const shape = words.map(({ kind }) => kind[0]).join("");
  if (!/^(s+d+)+$/.test(shape)) return tokens;
  return [...shape.matchAll(/(s+)d+/g)].flatMap(({ 0: whole, 1: spans, index }) => [
    ...words.slice(index + spans.length, index + whole.length),
    ...words.slice(index, index + spans.length),
  ]);
}

function rulesOf(tokens: HoursToken[]): Rule[] | undefined {
  const rules: Rule[] = [{ spans: [] }];
  for (const [index, token] of tokens.entries()) {
    let rule = rules.at(-1)!;
    const before = tokens[index - 1];
    const isApart = before !== undefined && isSeparator(before);
    const isComplete = rule.spans.length > 0 || rule.closed === "after";
    const isOver = rule.closed === "before" && rule.weekdays !== undefined;
    const startRule = (): unknown => rules.push((rule = { spans: [], followsSemicolon: before.kind === "semicolon" }));

    if (token.kind === "days") {
      // In "closed Su, Mo-Sa 9-17" the hours show that the days belong to a new rule.
      const hasOwnHours = tokens[index + 1]?.kind === "span";
      if (isComplete || (isOver && (hasOwnHours || before.kind === "semicolon"))) startRule();
      rule.weekdays = [...(rule.weekdays ?? []), ...token.weekdays];
    } else if (token.kind === "span") {
      if (isOver) return undefined;
      if (rule.closed && (rule.spans.length > 0 || (rule.closed === "after" && isApart))) return undefined;
      rule.spans.push(token.span);
    } else if (token.kind === "closed" || token.kind === "except") {
      const [next, afterNext] = [tokens[index + 1]?.kind, tokens[index + 2]?.kind];
      const leads = token.kind === "except" || next === "span" || (next === "days" && afterNext !== "span");
      const endsDays = token.kind === "closed" && rule.weekdays !== undefined && !isComplete && !rule.closed;
      if (!endsDays && (leads || isApart) && (isComplete || rule.weekdays)) startRule();
      if (rule.closed || rule.spans.length > 1) return undefined;
      rule.closed = rule.weekdays || rule.spans.length > 0 ? "after" : "before";
    }
  }
  return rules;
}

const overlap = (these: Span[], those: Span[]): boolean => intersect(these, those).some(({ from, to }) => from < to);

/** "Mi bis 13" after "Mo-Fr 9-18" shortens the day, and does not open it at midnight. */
const isHalfOpen = ({ from, to }: Span): boolean => (from === 0 ? to < 24 : to === Infinity);

function weekOf(rules: Rule[]): Span[][] | undefined {
  const week = WEEK.map(() => (rules.every((rule) => rule.closed) ? [ALL_DAY] : []));
  for (const [index, { weekdays, spans, closed, followsSemicolon }] of rules.entries()) {
    const isBare = spans.length === 0 && (closed ? !weekdays : !rules[index + 1]?.closed);
    if (isBare && (rules.length > 1 || !(closed || weekdays))) return undefined;
    const earlierDays = rules[index - 1]?.closed ? undefined : rules[index - 1]?.weekdays;
    // OpenStreetMap lets a rule after ";" replace the day's hours; people also use it to go on with the same days.
    const replaces = followsSemicolon && String(weekdays) !== String(earlierDays);
    for (const day of weekdays ?? WEEK) {
      const present = week[day - 1];
      if (closed) week[day - 1] = spans.length > 0 ? subtract(present, spans[0]) : [];
      else if (spans.length === 0) week[day - 1] = [ALL_DAY];
      else if (spans.every(isHalfOpen) && overlap(present, spans)) week[day - 1] = intersect(present, union(spans));
      else week[day - 1] = union(replaces || overlap(present, spans) ? spans : [...present, ...spans]);
    }
  }
  return week;
}

/** The paper's "[5.3, 7.5]", also "[5,3; 7,5]" and several of them. */
function intervals(text: string, lexicon: Lexicon): Span[] | undefined {
  const insides: string[] = /^(\[[^[\]]+\][\s,;∪]*)+$/.test(text) ? text.match(/(?<=\[)[^\]]+/g)! : [];
  const spans = insides.map((inside) => {
    const separator = [/;/, /[-–]/, /,\s/].find((mark) => mark.test(inside)) ?? ",";
    const times = inside.split(separator).map((time) => parseClock(time, lexicon) ?? parseSmallNumber(time) ?? NaN);
    return times.length === 2 ? { from: times[0], to: times[1] } : { from: NaN, to: NaN };
  });
  return spans.length > 0 && spans.every(({ from, to }) => from >= 0 && to >= 0) ? spans : undefined;
}

/** A comma is a decimal one only in a lone range: elsewhere it parts periods, as in "9-12,14-18". */
const loneRange = perLexicon((lexicon) => {
  const oClock = lexicon.pattern("clock", "oClock");
  return new RegExp(String.raw`^(\d+,\d+ ?[-–] ?\d+(,\d+)?|\d+ ?[-–] ?\d+,\d)( ?${oClock})?$`, "i");
});

export function parseHours(written: string, style: HoursStyle, lexicon: Lexicon = COMMON): HoursResult {
  const text = hoursAsText(written);
  const spans = style === "opening" ? undefined : intervals(text.trim(), lexicon);
  const tokens =
    spans?.map((span): HoursToken => ({ kind: "span", span })) ??
    hoursTokens(loneRange(lexicon).test(text) ? text.replaceAll(",", ".") : text, style, lexicon);
  if (!tokens) return undefined;
  if (tokens.some((token) => token.kind === "span" && token.span.to < token.span.from)) return "backwards";
  const rules = rulesOf(withDaysFirst(tokens));
  const week = rules && weekOf(rules);
  return week && { week, hasColonForComma: tokens.some(({ kind }) => kind === "colon") };
}
