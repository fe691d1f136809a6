// Which class each customer is in, and which classes come first.
import { DEFAULT_LANGUAGE } from "../../../i18n/language";
import { COMMON } from "../../../i18n/lexicon";
import { isError, shownText } from "../cells";
import { isUnfilled } from "../columns/column";
import { text } from "../columns/texts";
import type { CustomerClass } from "../reading";
import type { Table } from "../table";
import { classKey } from "./find-classes";

export interface Memberships {
  /** The most important first: those of the Classes table in its order, and then the others. */
  classes: CustomerClass[];
  /** For each customer. */
  of: (CustomerClass | undefined)[];
}

const RANKS = ["top", "high", "middle", "low"] as const;
const natural = new Intl.Collator(DEFAULT_LANGUAGE, { numeric: true });

/** Gold, Silver, Bronze; A+, A, A-, B; 1, 2, 10. */
function byLabel({ label: a }: CustomerClass, { label: b }: CustomerClass): number {
  const rank = (label: string): number => RANKS.indexOf(COMMON.meaning("ranks", label)!) + 1 || RANKS.length + 1;
  const stem = (label: string): string => label.replace(/[+-]+$/, "");
  const signs = (label: string): number => (label.length - stem(label).length) * (label.endsWith("+") ? -1 : 1);
  return rank(a) - rank(b) || natural.compare(stem(a), stem(b)) || signs(a) - signs(b);
}

/** Whether the labels rank by themselves, as "Tier 1" and "Tier 2" do, and unlike "Bakery" and "Kiosk". */
export function haveEvidentOrder(labels: string[]): boolean {
  const words = labels.map((label) => classKey(label).split(/[ _]|-(?=\p{L})/u));
  const own = words.map((parts) => parts.filter((word) => !words.every((others) => others.includes(word))).join(" "));
  const isRank = (label: string, index: number): boolean =>
    /^(?:[a-f]{1,3}[+-]*|\d)$/.test(own[index]) || COMMON.meaning("ranks", label) !== undefined;
  // A stray "New" or "Other" among them ranks last.
  return labels.filter(isRank).length >= Math.max(2, labels.length - 1);
}

/** Where classes change no plan, a failed look-up in their column is just a gap. */
function labelsOf(table: Table, countInPlan: boolean): (string | undefined)[] {
  const cells = table.cells("class");
  if (countInPlan || !cells.some(({ value }) => isError(value))) return table.read("class", text);
  return cells.map((cell) => (isError(cell.value) || isUnfilled(cell) ? undefined : shownText(cell)));
}

export function readMemberships(table: Table, listed: CustomerClass[], countInPlan: boolean): Memberships {
  const byKey = new Map(listed.map((each) => [classKey(each.label), each]));
  const others: CustomerClass[] = [];
  const of = labelsOf(table, countInPlan).map((label, place) => {
    if (label === undefined) return undefined;
    if (!byKey.has(classKey(label))) {
      byKey.set(classKey(label), others[others.push({ label }) - 1]);
      if (listed.length > 0) table.warn(place, table.context.say.unknownClass(label), "class");
    }
    return byKey.get(classKey(label));
  });
  return { classes: [...listed, ...others.sort(byLabel)], of };
}
