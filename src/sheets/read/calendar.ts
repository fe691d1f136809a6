import { LIMITS } from "../../model/problem";
import { textOf } from "./cells";
import { textParser, within, type Reader } from "./columns/column";
import { date } from "./columns/dates";
import { wholeNumber } from "./columns/numbers";
import { report, type Context } from "./context";
import { Notice } from "./messages";
import type { Settings } from "./settings";

import { isoDate, mondayFrom, mondayOfWeek, parseDate } from "./values/date";
import { parseDays, type DayItem } from "./values/days";

const DEFAULT_DAYS = 5;

const atLeastOne = within(wholeNumber, 1);

/** "Mo-Fr" says 5 too. */
const dayCount: Reader<number> = (column, context) => (cell) => {
  const items = textParser((text, lexicon) => parseDays(text, {}, lexicon), column, context)(textOf(cell.value));
  if (items instanceof Notice) return items;
  const [range, ...rest] = items ?? [];
  const isFromMonday = range?.kind === "weekdays" && range.weekdays[0] === 1 && rest.length === 0;
  return isFromMonday ? range.weekdays.length : atLeastOne(column, context)(cell);
};

export const weekdayOfDay = (day: number): number => ((day - 1) % 7) + 1;

/** The days of the plan, and how weekdays and dates become those days. */
export class Calendar {
  /** Every day from 1 to the last working day. */
  readonly allDays: number[];
  readonly workingDays: number[];
  readonly daysPerWeek: number;
  readonly weeks: number;
  private monday?: number;
  private wasAskedFor = false;

  constructor(
    private readonly settings: Settings,
    private readonly today: string | undefined,
    private readonly context: Context,
  ) {
    const [days, weeks] = [settings.read("days", dayCount), settings.read("weeks", atLeastOne)];
    const refuse = (key: "days" | "weeks", value: number): undefined => {
      report(context, "error", context.say.tooManyDays(value, LIMITS.days), settings.cell(key)?.ref);
    };
    this.daysPerWeek = settings.useOrAssume("days", days && days > 7 ? refuse("days", days) : days, DEFAULT_DAYS);
    this.weeks = settings.use("weeks", (weeks && 7 * weeks > LIMITS.days ? refuse("weeks", weeks) : weeks) ?? 1);
    this.allDays = Array.from({ length: 7 * (this.weeks - 1) + this.daysPerWeek }, (_, index) => index + 1);
    this.workingDays = this.allDays.filter((day) => weekdayOfDay(day) <= this.daysPerWeek);
    this.readWeekOf();
  }

  private readWeekOf(): void {
    const { context, settings } = this;
    const given = settings.read("weekOf", date);
    if (given === undefined) return;
    this.monday = mondayOfWeek(given);
    const monday = settings.use("weekOf", isoDate(this.monday));
    if (this.monday !== given && !context.isBare) {
      report(context, "warning", context.say.notMonday(isoDate(given), monday), settings.cell("weekOf")?.ref);
    }
  }

  /** A formula cannot see the date system, which shifts every serial number by four years and a day. */
  private checkDateSystem(): void {
    const { context, settings } = this;
    const cell = settings.cell("weekOf")!;
    const isSerial = typeof cell.value === "number";
    const isUnsafe = context.isBare
      ? isSerial && settings.read("weekOf", date) !== this.monday
      : context.date1904 && context.usesOurFormulas && cell.ref && !isSerial;
    if (isUnsafe) report(context, "error", context.say.dateSystem(), cell.ref);
  }

  private assumeWeekOf(): void {
    const { context, settings } = this;
    const today = parseDate(this.today ?? "");
    if (today === undefined) {
      report(context, "error", context.say.noWeekOf());
      return;
    }
    this.monday = mondayFrom(today);
    const value = settings.use("weekOf", isoDate(this.monday));
    const issue = report(context, "warning", context.say.weekOfAssumed(value));
    issue.fix = { label: context.sentences.keepWeek, choice: { kind: "setting", key: "weekOf", value } };
  }

  /** The same calendar for the weeks that follow the plan. Its days count on. */
  following(weeks: number): Calendar {
    const allDays = Array.from({ length: 7 * weeks }, (_, index) => 7 * this.weeks + index + 1);
    const workingDays = allDays.filter((day) => weekdayOfDay(day) <= this.daysPerWeek);
    return Object.assign(Object.create(this) as Calendar, { allDays, workingDays });
  }

  /** All days of the plan, week by week. */
  get daysByWeek(): number[][] {
    return Array.from({ length: this.weeks }, (_, week) => this.allDays.slice(7 * week, 7 * week + 7));
  }

  get weekOf(): string | undefined {
    return this.monday === undefined ? undefined : isoDate(this.monday);
  }

  /** The date of day 1. Only a workbook with dates needs it, so a missing "Week of" is reported on first use. */
  readonly firstDate = (): number | undefined => {
    if (!this.wasAskedFor) {
      this.wasAskedFor = true;
      if (!this.settings.cell("weekOf")) this.assumeWeekOf();
      else if (this.monday !== undefined) this.checkDateSystem();
    }
    return this.monday;
  };

  /** It may lie before or after the plan; NaN without a "Week of". */
  dayOf(date: number): number {
    return date - (this.firstDate() ?? NaN) + 1;
  }

  /** The days of the plan that the items name. */
  daysIn(items: DayItem[]): number[] {
    const names = (item: DayItem, day: number): boolean => {
      if (item.kind === "weekdays") return item.weekdays.includes(weekdayOfDay(day));
      const [first, last] = [item.first, item.last].map((end) => (item.kind === "dates" ? this.dayOf(end) : end));
      return day >= first && day <= last;
    };
    return this.allDays.filter((day) => items.some((item) => names(item, day)));
  }
}
