// The profit of a visit: as it is given, or worked out from the year's figures.
import { isError, textOf, type Cell } from "../cells";
import { isUnfilled } from "../columns/column";
import { money } from "../columns/numbers";
import type { CustomerProfile } from "../reading";
import { labelOf } from "../setting-labels";
import type { Table } from "../table";
import type { ClassField } from "./fields";
import { namesAYear } from "./sales-headers";
import { share } from "./share";

/** One for each customer. */
export type Figures = (number | undefined)[];
export type Worths = Partial<Pick<CustomerProfile, "worth" | "annualRevenue" | "annualMargin">>[];
/** What each customer's class has for the field. */
export type Inherit = (field: ClassField) => Figures;

type YearlyField = "annualMargin" | "annualRevenue";

const USUAL_VISITS_A_YEAR = 12;
/** Hours of driving that the usual visit would pay for, beyond which its profit is hardly that of one visit. */
const IMPLAUSIBLE_HOURS = 100;
const LEAST_IMPLAUSIBLE_PROFIT = 4500;

const PEERS = ["duration", "x", "y", "lat", "lon"] as const;

export const visitsAYear = (interval: number | undefined): number => (interval ? 365 / interval : USUAL_VISITS_A_YEAR);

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

export function givenProfits(table: Table, inherit: Inherit, costPerHour: number): Figures {
  const profits = table.require("profit", money, { peers: PEERS, inherited: inherit("profit") });
  warnOfYearlyProfits(table, profits, costPerHour);
  return profits;
}

/** Such as "new" or "tbc", where there is no figure yet. */
const isWord = (cell: Cell): boolean =>
  typeof cell.value === "string" && !/\d/.test(cell.value) && !isError(cell.value) && !isUnfilled(cell);

function yearlyFigures(table: Table, field: YearlyField): Figures {
  const cells = table.cells(field);
  const first = cells.findIndex(isWord);
  if (first >= 0) {
    const notice = table.context.say.wordForFigure(
      table.header(field),
      textOf(cells[first].value),
      cells.filter(isWord).length,
    );
    table.warn(first, notice, field);
  }
  return table.read(field, money, { peers: PEERS, isGap: isWord });
}

/** Reports the customers who lack the field, and the table as a whole if no one has it. */
function reportGaps(table: Table, field: YearlyField | "marginShare", places: number[], hasAny: boolean): void {
  const { say, language } = table.context;
  const setting = labelOf({ kind: "valueForAll", table: "customers", field }, language);
  const sound = places.filter((place) => !table.faults.get(place)?.some(({ code }) => code !== "emptyCell"));
  if (!hasAny && places.length > 0) table.failAll(say.missingColumn("customers", table.header(field), setting), field);
  else for (const place of sound) table.fail(place, say.emptyCell(table.header(field), setting), field);
}

/** What one more visit adds to the year's margin. A customer's own profit wins, and that of the class fills gaps. */
export function profitsOfYear(
  table: Table,
  inherit: Inherit,
  intervals: Figures,
  { salesResponse, costPerHour }: { salesResponse: number; costPerHour: number },
): Worths {
  const { sentences, assumptions } = table.context;
  const [margins, revenues] = [yearlyFigures(table, "annualMargin"), yearlyFigures(table, "annualRevenue")];
  const shares = table.read("marginShare", share, { inherited: inherit("marginShare") });
  const profits = table.read("profit", money, { peers: PEERS, inherited: inherit("profit") });
  warnOfYearlyProfits(table, profits, costPerHour);

  const withoutFigure: number[] = [];
  const withoutShare: number[] = [];
  const worths = table.map((place) => {
    const annualRevenue = margins[place] === undefined ? revenues[place] : undefined;
    if (table.isOwn(place, "profit") || (margins[place] ?? annualRevenue) === undefined) {
      if (profits[place] === undefined) withoutFigure.push(place);
      return { worth: profits[place] };
    }
    if (annualRevenue !== undefined && shares[place] === undefined) withoutShare.push(place);
    const annualMargin = margins[place] ?? annualRevenue! * (shares[place] ?? 0);
    const factors =
      annualRevenue === undefined ? (["annualMargin"] as const) : (["annualRevenue", "marginShare"] as const);
    assumptions.add(
      sentences.valueFormula(
        salesResponse,
        factors.map((field) => table.header(field)),
      ),
    );
    if (!intervals[place]) assumptions.add(sentences.visitsAssumed(USUAL_VISITS_A_YEAR));
    const worth = Math.round((100 * salesResponse * annualMargin) / visitsAYear(intervals[place])) / 100;
    return { worth, annualMargin, annualRevenue };
  });
  const field = table.has("annualMargin") && !table.has("annualRevenue") ? "annualMargin" : "annualRevenue";
  reportGaps(table, field, withoutFigure, table.has(field) || withoutFigure.length < table.size);
  reportGaps(table, "marginShare", withoutShare, table.has("marginShare") || shares.some((each) => each !== undefined));
  return worths;
}
