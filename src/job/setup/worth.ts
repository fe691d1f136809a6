// Proposes what a visit is worth and how long it takes, from whatever the list has.
import { formatFor } from "../../i18n/format";
import { TEXTS } from "../../i18n/texts";
import { columnOf, type CustomerField } from "../../sheets/read/catalogue";
import { cellAt } from "../../sheets/read/cells";
import { haveEvidentOrder } from "../../sheets/read/classes/memberships";
import { namesAYear, namesRevenue, namesShorterPeriod } from "../../sheets/read/classes/sales-headers";
import { isMoney } from "../../sheets/read/classes/valuation";
import { visitsAYear } from "../../sheets/read/classes/profits";
import type { Choice, FoundColumn, PlanBy, Reading } from "../../sheets/read/reading";
import { classesSheet } from "../../sheets/setup/classes-sheet";
import { lacks } from "../../sheets/setup/needs";
import type { Rehearsal } from "./rehearsal";

const [USUAL_MINUTES, USUAL_MARGIN] = [30, 0.2];

const columnFor = ({ tables }: Reading, field: CustomerField): FoundColumn | undefined =>
  tables.customers?.columns.find((column) => column.field === field);

const choose = (field: CustomerField, header: string | null): Choice => ({
  kind: "column",
  table: "customers",
  field,
  header,
});

/** Whether it holds a figure for at least half of the customers. */
function holdsFigures({ data, reading }: Rehearsal, { column }: FoundColumn): boolean {
  const { sheet, rows } = reading.tables.customers!;
  const grid = data.grids.find(({ name }) => name === sheet)!;
  const isFigure = (value: unknown): boolean => /^\D{0,4}\d[\d\s.,']*\D{0,4}$/.test(String(value));
  return 2 * rows.filter(({ cell }) => isFigure(cellAt(grid, cell.row, column).value)).length >= rows.length;
}

/** Takes "Sales 2026" or a "Margin (annual)" that was read as the profit of a visit. Gives whether there is such a figure. */
function takeYearlyFigure(rehearsal: Rehearsal): boolean {
  const { reading, say, language } = rehearsal;
  const isYearly = (column: FoundColumn): boolean =>
    !namesShorterPeriod(column.header) && holdsFigures(rehearsal, column);
  const take = ({ header }: FoundColumn, field: CustomerField, ...more: Choice[]): boolean => {
    const text = say.columnTaken(header, columnOf("customers", field).header[language]);
    return rehearsal.propose({ topic: "worth", text, choices: [...more, choose(field, header)] });
  };
  const known = (["annualMargin", "annualRevenue"] as const).flatMap((field) => columnFor(reading, field) ?? []);
  const profit = columnFor(reading, "profit");
  if (profit && reading.issues.some(({ code }) => code === "yearlyProfit"))
    return take(profit, namesRevenue(profit.header) ? "annualRevenue" : "annualMargin", choose("profit", null));
  if (known.length > 0) return known.some((column) => column.isChosen || isYearly(column));
  const unused = reading.tables.customers!.columns.filter(({ field, header }) => !field && namesRevenue(header));
  const yearIn = ({ header }: FoundColumn): number => Number(/20\d\d/.exec(header)?.[0] ?? 0);
  // This year's figure is not whole yet.
  const thisYear = Number(rehearsal.options.today.slice(0, 4));
  const lateness = (column: FoundColumn): number => (yearIn(column) < thisYear ? yearIn(column) : -1);
  const [best] = unused.filter(isYearly).sort((a, b) => lateness(b) - lateness(a));
  return best !== undefined && take(best, "annualRevenue");
}

const labelsOf = ({ classes }: Reading): string[] => classes.map(({ label }) => label);

const hasRankedClasses = (reading: Reading): boolean =>
  reading.classes.length > 1 &&
  columnFor(reading, "class") !== undefined &&
  (!!reading.classesTable?.isUsed || haveEvidentOrder(labelsOf(reading)));

function proposeBasis(rehearsal: Rehearsal): void {
  const { reading, say, language } = rehearsal;
  const planBy = (basis: Exclude<PlanBy, "profit">): unknown =>
    rehearsal.propose({
      topic: "worth",
      text: say.planBy[basis],
      choices: [{ kind: "setting", key: "planBy", value: TEXTS[language].reading.planBy[basis] }],
    });
  if (reading.givenSettings.includes("planBy")) {
    if (reading.planBy === "revenue") takeYearlyFigure(rehearsal);
    return;
  }
  // Large figures alone may be true profits, so they get no more than the reader's warning.
  const isYearly = namesAYear(columnFor(reading, "profit")?.header ?? "");
  if (!isYearly && !lacks(reading, "profit")) return;
  if (takeYearlyFigure(rehearsal)) planBy("revenue");
  else if (lacks(reading, "profit", ["missingColumn"])) planBy(hasRankedClasses(reading) ? "class" : "visits");
}

function proposeForAll(rehearsal: Rehearsal, field: CustomerField, value: string, text: string): void {
  rehearsal.propose({ topic: "worth", text, choices: [{ kind: "valueForAll", table: "customers", field, value }] });
}

/** Whoever has no figure yet counts as a small customer. */
function fillYearlyFigure(rehearsal: Rehearsal, field: "annualRevenue" | "annualMargin"): void {
  const { reading, say, language } = rehearsal;
  if (!lacks(reading, field, ["emptyCell"])) return;
  const figures = Float64Array.from([...reading.profiles.values()].flatMap((profile) => profile[field] ?? [])).sort();
  if (figures.length === 0) return;
  const small = Math.max(0, Math.round(figures[(figures.length - 1) >> 2]));
  const header = columnFor(reading, field)?.header ?? "";
  proposeForAll(rehearsal, field, String(small), say.smallFigure(header, formatFor(language).amount(small)));
}

function proposeClassesSheet(rehearsal: Rehearsal): void {
  const { data, reading, say, language } = rehearsal;
  if (reading.classesTable || (reading.planBy !== "class" && !hasRankedClasses(reading))) return;
  const fields = (["visitEvery", "duration"] as const).filter((field) => !columnFor(reading, field));
  if (reading.classes.length < 2 || (fields.length === 0 && reading.planBy !== "class")) return;
  const sheet = classesSheet(data, labelsOf(reading), ["visitEvery", "duration"], language);
  rehearsal.propose({ topic: "worth", text: say.classesAdded(sheet.name), choices: [] }, { sheets: [sheet] });
}

export function proposeWorth(rehearsal: Rehearsal): void {
  const { say, language } = rehearsal;
  if (!rehearsal.reading.tables.customers?.rows.length) return;
  proposeBasis(rehearsal);
  if (lacks(rehearsal.reading, "marginShare"))
    proposeForAll(
      rehearsal,
      "marginShare",
      `${100 * USUAL_MARGIN}%`,
      say.usualMargin(formatFor(language).percent(USUAL_MARGIN)),
    );
  if (lacks(rehearsal.reading, "duration"))
    proposeForAll(rehearsal, "duration", String(USUAL_MINUTES), say.usualDuration(USUAL_MINUTES));
  fillYearlyFigure(rehearsal, "annualRevenue");
  fillYearlyFigure(rehearsal, "annualMargin");
  proposeClassesSheet(rehearsal);
}

/** The formula worked out for a customer in the middle, and what the classes say. */
export function worthInWords({ reading, say, language }: Rehearsal): string[] {
  const { amount, number, percent, hours } = formatFor(language);
  const classes = reading.classes.flatMap(({ label, visitEvery, duration, profit, marginShare }) => {
    const parts = [
      visitEvery && say.every(visitEvery),
      duration && hours(duration),
      isMoney(reading.planBy) && profit && say.perVisit(amount(profit)),
      reading.planBy === "revenue" && marginShare && say.margin(percent(marginShare)),
    ].filter((part) => typeof part === "string");
    return parts.length > 0 ? say.ofClass(label, parts) : [];
  });
  const derived = (reading.tables.customers?.rows ?? []).flatMap(({ id, name }) => {
    const profile = reading.profiles.get(id);
    return profile?.annualMargin === undefined ? [] : { name: name ?? id, ...profile };
  });
  const middle = derived.sort((a, b) => a.worth - b.worth)[derived.length >> 1];
  if (!middle) return classes;
  const { name, annualMargin = 0, annualRevenue, interval, worth } = middle;
  const response = Number(reading.settings.find(({ key }) => key === "salesResponse")?.value);
  const factors = annualRevenue
    ? [amount(annualRevenue), percent(annualMargin / annualRevenue)]
    : [amount(annualMargin)];
  return [
    say.example(name, [number(response), ...factors], number(visitsAYear(interval), 1), amount(worth)),
    ...classes,
  ];
}
