// Each customer's class, interval, duration and worth: from the customer's own cell, or the class, or the value for all.
import { shortDuration } from "../columns/durations";
import { interval, money } from "../columns/numbers";
import { compact } from "../compact";
import { matchField } from "../find/headers";
import { wordsOf, keysFor } from "../find/labels";
import type { CustomerClass, CustomerProfile } from "../reading";
import { labelOf } from "../setting-labels";
import type { Table } from "../table";
import type { ClassField } from "./fields";
import { readMemberships, type Memberships } from "./memberships";
import { share } from "./share";
import { isMoney, type Valuation } from "./valuation";

export interface Valuing extends Valuation {
  /** The rows of the Classes table, if it is used. */
  listed: CustomerClass[];
  costPerHour: number;
  /** What the least important visit is worth in a plan without money. */
  points: number;
}

export interface VisitTerms {
  classes: CustomerClass[];
  durations: (number | undefined)[];
  profiles: CustomerProfile[];
}

type Figures = (number | undefined)[];
type Inherit = (field: ClassField) => Figures;

export const USUAL_VISITS_A_YEAR = 12;
/** A visit counts as much as three of the next class, but never as more than a hundred of the last. */
const [CLASS_STEP, CLASS_RANGE] = [3, 100];
/** Hours of driving that the usual visit would pay for, beyond which its profit is hardly that of one visit. */
const IMPLAUSIBLE_HOURS = 100;
const LEAST_IMPLAUSIBLE_PROFIT = 4500;

const PEERS = ["duration", "x", "y", "lat", "lon"] as const;
const YEAR_WORDS = keysFor("salesHeaders", "yearly");

export const namesAYear = (header: string): boolean =>
  matchField.customers(header)?.key === "annualMargin" || wordsOf(header).some((word) => YEAR_WORDS.includes(word));

function warnOfYearlyProfits(table: Table, profits: Figures, costPerHour: number): void {
  if (table.cells("profit").length === 0) return;
  const sorted = Float64Array.from(profits.flatMap((profit) => profit || [])).sort();
  const median = sorted[sorted.length >> 1];
  const header = table.header("profit");
  const isLarge = median > Math.max(LEAST_IMPLAUSIBLE_PROFIT, IMPLAUSIBLE_HOURS * costPerHour);
  // One large figure for all is a way to have everyone visited.
  if (sorted.length === 0 || !(namesAYear(header) || (isLarge && sorted[0] !== sorted.at(-1)))) return;
  table.warn(profits.indexOf(median), table.context.say.yearlyProfit(header, median), "profit");
}

function givenProfits(table: Table, inherit: Inherit, { costPerHour }: Valuing): Figures {
  const profits = table.require("profit", money, { peers: PEERS, inherited: inherit("profit") });
  warnOfYearlyProfits(table, profits, costPerHour);
  return profits;
}

/** What one more visit adds to the year's margin. A customer's own profit wins, and that of the class fills gaps. */
function profitsOfYear(table: Table, inherit: Inherit, intervals: Figures, valuing: Valuing): Figures {
  const { say, sentences, assumptions, language } = table.context;
  const [margins, revenues] = (["annualMargin", "annualRevenue"] as const).map((field) =>
    table.read(field, money, { peers: PEERS }),
  );
  const ofClass = inherit("marginShare");
  const shares = table.read("marginShare", share, { inherited: ofClass });
  const field = table.has("annualMargin") && !table.has("annualRevenue") ? "annualMargin" : "annualRevenue";
  const setting = (of: typeof field | "marginShare"): string =>
    labelOf({ kind: "valueForAll", table: "customers", field: of }, language);
  const fallbacks = table.read("profit", money, { peers: PEERS, inherited: inherit("profit") });
  const needsShare = (place: number): boolean =>
    !table.isOwn(place, "profit") && !table.isGiven(place, "annualMargin") && table.isGiven(place, "annualRevenue");
  const lacksShare = (place: number): boolean => shares[place] === undefined && !table.isGiven(place, "marginShare");

  if (table.size > 0 && !table.has(field) && fallbacks.every((profit) => profit === undefined)) {
    table.failAll(say.missingColumn("customers", table.header(field), setting(field)), field);
    return [];
  }
  if (table.map(lacksShare).every(Boolean) && table.map(needsShare).some(Boolean)) {
    table.failAll(say.missingColumn("customers", table.header("marginShare"), setting("marginShare")), "marginShare");
    return [];
  }
  return table.map((place) => {
    if (table.isOwn(place, "profit")) return fallbacks[place];
    if (needsShare(place) && lacksShare(place))
      table.fail(place, say.emptyCell(table.header("marginShare"), setting("marginShare")), "marginShare");
    const margin = margins[place] ?? revenues[place]! * shares[place]!;
    if (Number.isNaN(margin)) {
      const isGiven = table.isGiven(place, "annualMargin") || table.isGiven(place, "annualRevenue");
      if (!isGiven && fallbacks[place] === undefined)
        table.fail(place, say.emptyCell(table.header(field), setting(field)), field);
      return fallbacks[place];
    }
    const factors =
      margins[place] === undefined ? (["annualRevenue", "marginShare"] as const) : (["annualMargin"] as const);
    assumptions.add(
      sentences.valueFormula(
        valuing.salesResponse,
        factors.map((of) => table.header(of)),
      ),
    );
    if (!intervals[place]) assumptions.add(sentences.visitsAssumed(USUAL_VISITS_A_YEAR));
    return Math.round((100 * valuing.salesResponse * margin) / visitsAYear(intervals[place])) / 100;
  });
}

export const visitsAYear = (interval: number | undefined): number => (interval ? 365 / interval : USUAL_VISITS_A_YEAR);

function pointsByClass(table: Table, { classes, of }: Memberships, points: number): Figures {
  const { say, sentences, assumptions, language } = table.context;
  const present = new Set(of);
  const ranked = classes.filter((each) => present.has(each)).reverse();
  if (ranked.length > 1) assumptions.add(sentences.classOrder(ranked.map(({ label }) => label).reverse()));
  if (table.size > 0 && !table.has("class")) {
    const setting = labelOf({ kind: "valueForAll", table: "customers", field: "class" }, language);
    table.failAll(say.missingColumn("customers", table.header("class"), setting), "class");
  }
  const step = Math.min(CLASS_STEP, CLASS_RANGE ** (1 / Math.max(1, ranked.length - 1)));
  const worth = new Map(ranked.map((each, rank) => [each, Math.round(points * step ** rank)]));
  return of.map((own) => (own && worth.get(own)) ?? points);
}

export function readVisitTerms(table: Table, valuing: Valuing): VisitTerms {
  const { planBy, listed, points } = valuing;
  const memberships = readMemberships(table, listed, listed.length > 0 || planBy === "class");
  const inherit: Inherit = (field) => memberships.of.map((own) => own?.[field]);
  const intervals = table.read("visitEvery", interval, { inherited: inherit("visitEvery") });
  const worths = {
    profit: () => givenProfits(table, inherit, valuing),
    revenue: () => profitsOfYear(table, inherit, intervals, valuing),
    class: () => pointsByClass(table, memberships, points),
    visits: () => table.map(() => points),
  }[planBy]();
  if (!isMoney(planBy)) table.context.assumptions.add(table.context.sentences.noMoney);
  return {
    classes: memberships.classes,
    durations: table.require("duration", shortDuration, { inherited: inherit("duration") }),
    profiles: table.map((place) =>
      compact({ class: memberships.of[place]?.label, interval: intervals[place], worth: worths[place] ?? 0 }),
    ),
  };
}
