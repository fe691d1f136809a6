// Each customer's class, interval, duration and worth: from the customer's own cell, or the class, or the value for all.
import { shortDuration } from "../columns/durations";
import { interval } from "../columns/numbers";
import { compact } from "../compact";
import type { CustomerClass, CustomerProfile } from "../reading";
import { labelOf } from "../setting-labels";
import type { Table } from "../table";
import { readMemberships, type Memberships } from "./memberships";
import { givenProfits, profitsOfYear, type Figures, type Inherit, type Worths } from "./profits";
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
  /** Those of the assumptions that say what a visit is worth. */
  worthNotes: string[];
}

/** A visit counts as much as three of the next class, but never as more than a hundred of the last. */
const [CLASS_STEP, CLASS_RANGE] = [3, 100];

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
  const { assumptions, sentences } = table.context;
  const earlier = assumptions.size;
  const plain = (figures: Figures): Worths => figures.map((worth) => ({ worth }));
  const worths = {
    profit: () => plain(givenProfits(table, inherit, valuing.costPerHour)),
    revenue: () => profitsOfYear(table, inherit, intervals, valuing),
    class: () => plain(pointsByClass(table, memberships, points)),
    visits: () => plain(table.map(() => points)),
  }[planBy]();
  if (!isMoney(planBy)) assumptions.add(sentences.noMoney);
  return {
    classes: memberships.classes,
    worthNotes: [...assumptions].slice(earlier),
    durations: table.require("duration", shortDuration, { inherited: inherit("duration") }),
    profiles: table.map((place) =>
      compact({
        class: memberships.of[place]?.label,
        interval: intervals[place],
        ...worths[place],
        worth: worths[place]?.worth ?? 0,
      }),
    ),
  };
}
