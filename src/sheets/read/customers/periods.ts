// Hours that are spread over several columns, joined into the spans of each weekday.
import type { Span } from "../../../model/problem";
import type { Field } from "../catalogue";
import { textOf } from "../cells";
import { clock } from "../columns/clock";
import type { Reader } from "../columns/column";
import { hours } from "../columns/texts";
import { isHours } from "../find/contents";
import { Notice } from "../messages";
import type { Table } from "../table";
import { LATEST_NIGHT_END } from "../values/hours-tokens";
import { subtract, union } from "../values/spans";
import { spanText } from "../values/time";
import { WEEK } from "../values/words";

/** The spans of each weekday, Monday first. */
export type Week = Span[][];

/** What the parts say about one place. */
export interface Periods {
  open: Week[];
  breaks: Week[];
}

/** A time, or a word for a whole day such as "closed". */
const edge: Reader<number | Week> = (column, context) => {
  const [readClock, readHours] = [clock(column, context), hours("weekday")(column, context)];
  return (cell) => {
    const time = readClock(cell);
    return time instanceof Notice && isHours(textOf(cell.value)) ? readHours(cell) : time;
  };
};

/** A shop may close after midnight. */
export const closingTime = (from: number, to: number): number => (to < from && to <= LATEST_NIGHT_END ? to + 24 : to);

export function readPeriods(table: Table, fields: readonly Field[], style: Parameters<typeof hours>[0]): Periods[] {
  const columns = table.readParts<number | Week>(fields, (part) => (part.edge ? edge : hours(style)));
  return table.map((place) => {
    const periods: Periods = { open: [], breaks: [] };
    for (const { part, values } of columns.filter(({ part }) => part.edge !== "end")) {
      const ending =
        part.edge && columns.find((other) => other.part.edge === "end" && other.part.period === part.period);
      const [start, end] = [values[place], ending?.values[place]];
      const list = part.isBreak ? periods.breaks : periods.open;
      const week = [start, end].find((value) => typeof value === "object");
      if (week) list.push(week);
      // Systems write zeros where there is no period.
      else if ((start || end) && !(part.isBreak && (start === undefined || end === undefined))) {
        const from = (start as number | undefined) ?? 0;
        const to = closingTime(from, (end as number | undefined) ?? Infinity);
        if (to >= from) list.push(WEEK.map(() => [{ from, to }]));
        else table.fail(place, table.context.say.endsBeforeStart(ending!.header, spanText(from, to)));
      }
    }
    return periods;
  });
}

/** The spans of one weekday in which any of the periods, or the field's own column, is open. */
export function joined(own: Span[] | undefined, { open }: Periods, weekday: number): Span[] | undefined {
  return open.length === 0 ? own : union([...(own ?? []), ...open.flatMap((week) => week[weekday])]);
}

export const withoutBreaks = (spans: Span[], { breaks }: Periods, weekday: number): Span[] =>
  breaks.flatMap((week) => week[weekday]).reduce(subtract, spans);
