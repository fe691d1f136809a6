import type { Language } from "../../i18n/language";
import { JOB_TEXTS, type JobTexts } from "../../i18n/texts";
import { COLOR, figure, STYLE, text, type Row } from "../layout/cells";
import { Page } from "../layout/page";
import { TALLEST_ROW } from "../layout/text-size";
import { currencyFormat } from "../read/currency";
import { localTimeText } from "../dates";
import type { ResultContext } from "../results/result";
import { PAGE_HEIGHT, TINT } from "../results/summary/layout";
import { POINTS_PER_PIXEL, type CellSpec, type SheetSpec } from "../sheet-spec";
import type { Described, HandOver, OptionLine, RepSide } from "./described";

type Words = JobTexts["territories"]["sheet"];

/** A name, and four pairs of before and after. */
const PAIRS = 4;
const WIDTHS = [21, ...Array<number>(2 * PAIRS).fill(10.5)];
/** In pixels: as wide as the columns. */
export const MAP_WIDTH = 780;
const CHART_ROWS = 8;

const [WHOLE, PERCENT] = ["#,##0", "0%"];
const RIGHT = { align: "right" } as const;

type OptionColumn = [header: string, cell: (line: OptionLine) => CellSpec];

interface Pair {
  header: string;
  of: (side: RepSide) => number | undefined;
  format: string;
}

/** Columns grow with the amounts, since Excel shows a number that does not fit as ####. */
function widthsFor({ options, currency = "" }: Described): number[] {
  const digits = String(Math.round(Math.max(...options.map(({ bound }) => Math.abs(bound))))).length;
  return WIDTHS.map((width) => Math.max(width, 1.35 * digits + currency.length + 1));
}

function optionColumns({ inPoints, options }: Described, words: Words, money: string): OptionColumn[] {
  const gain: OptionColumn = [words.gain, ({ gain, moved }) => figure(moved ? gain : null, money)];
  const share: OptionColumn = [words.share, ({ share, moved }) => figure(moved ? share : null, PERCENT)];
  const gains = options.length === 1 ? [] : inPoints ? [share] : [gain, share];
  const gap: OptionColumn = [words.gap, ({ gap }) => figure(gap, "0.0%")];
  if (inPoints)
    return [
      ...gains,
      [words.visits, ({ visits }) => figure(visits, WHOLE)],
      [words.driving, ({ driving }) => figure(driving, WHOLE)],
      gap,
    ];
  return [
    ...gains,
    [words.value, ({ value }) => figure(value, money)],
    [words.bound, ({ bound }) => figure(bound, money)],
    gap,
  ];
}

function addOptions(page: Page, described: Described, words: Words, money: string): void {
  const { options, chosen } = described;
  const columns = optionColumns(described, words, money);
  const indented = (remark: string): CellSpec => text(remark && `   ${remark}`);
  page.section(words.options);
  page.band(
    page.wide([
      text(words.moved),
      ...columns.map(([header]) => text(header, RIGHT)),
      indented(options.length > 1 ? words.certainty : ""),
    ]),
    STYLE.header,
  );
  const labels = { row: page.rowCount, column: 0, rowCount: options.length, columnCount: 1 };
  for (const [index, line] of options.entries()) {
    const label = text(index === chosen && options.length > 1 ? words.chosen(line.moved) : String(line.moved));
    page.band(
      page.wide([label, ...columns.map(([, cell]) => cell(line)), indented(line.remark)]),
      index === chosen ? STYLE.total : STYLE.body,
    );
  }
  if (options.length < 3 || options.some(({ share }) => share === undefined)) return;
  page.space(6);
  const area = { row: page.rowCount, column: 0, rowCount: CHART_ROWS, columnCount: page.widths.length };
  for (let row = 0; row < CHART_ROWS; row++) page.space(15);
  page.chart({ area, labels, series: [{ column: 1, color: TINT.dark }], isUpright: true, description: words.curve });
}

function addPairs(page: Page, { reps, team }: Described, pairs: Pair[], words: Words): void {
  const hasBefore = team.before !== undefined;
  const row = (first: CellSpec, cells: (pair: Pair) => Row): Row => [first, ...pairs.flatMap(cells)];
  page.band(
    row(text(words.rep), ({ header }) => [text(header, RIGHT), null]),
    STYLE.header,
  );
  for (const index of pairs.keys()) page.merge(1 + 2 * index, 2);
  if (hasBefore)
    page.band(
      row(text(undefined), () => [text(words.before, RIGHT), text(words.after, RIGHT)]),
      { ...STYLE.header, bold: false },
    );
  for (const line of [...reps, team]) {
    const cells = ({ of, format }: Pair): Row => [
      figure(line.before && of(line.before), format, { color: COLOR.muted }),
      figure(line.after && of(line.after), format),
    ];
    page.band(row(text(line.name), cells), line === team ? STYLE.total : STYLE.body);
  }
}

function addReps(page: Page, described: Described, words: Words, money: string): void {
  const { inPoints, classes } = described;
  const figures: Pair[] = [
    { header: words.customers, of: (side) => side.customers, format: WHOLE },
    { header: words.workload, of: (side) => side.workload, format: PERCENT },
    { header: words.driving, of: (side) => side.driving, format: WHOLE },
    inPoints
      ? { header: words.visits, of: (side) => side.visits, format: WHOLE }
      : { header: words.margin, of: (side) => side.margin, format: money },
  ];
  page.section(words.reps);
  addPairs(page, described, figures, words);
  const coverage = [...classes.map(words.ofClass), words.allCustomers].map((header, index): Pair => ({
    header,
    of: (side) => side.coverage[index],
    format: PERCENT,
  }));
  page.section(words.coverage);
  for (let first = 0; first < coverage.length; first += PAIRS) {
    if (first > 0) page.space(8);
    addPairs(page, described, coverage.slice(first, first + PAIRS), words);
  }
}

/** Gives the row of the header. The first territories have no one to hand over from. */
function addHandOvers(page: Page, { handOvers }: Described, words: Words): number {
  const [hasPlace, hasClass, hasFrom] = (["place", "class", "from"] as const).map((key) =>
    handOvers.some((each) => each[key]),
  );
  const row = (customer: string, { place, class: label, from, to }: Omit<HandOver, "id" | "isMove">): Row => [
    ...[text(customer), null, hasPlace ? text(place) : null, null, hasClass ? text(label) : null],
    ...[hasFrom ? text(from) : null, null, text(to), null],
  ];
  page.section(hasFrom ? words.handOvers(handOvers.length) : words.owners);
  const header = page.rowCount;
  page.band(row(words.customer, { ...words, to: hasFrom ? words.to : words.rep }), STYLE.header);
  for (const each of handOvers) {
    const { id, name } = each;
    page.band(row(name && !id.startsWith(name) ? `${name} (${id})` : id, each), STYLE.body);
  }
  return header;
}

/** `madeAt` is a local time such as "2027-01-08T16:30". */
export function territoriesSheet(
  described: Described,
  map: ResultContext["map"],
  language: Language,
  madeAt: string,
): SheetSpec {
  const { lead, handOvers, notes, currency } = described;
  const words = JOB_TEXTS[language].territories.sheet;
  const money = currencyFormat(currency, language);
  const page = new Page(widthsFor(described));
  page.heading(words.name, words.madeAt(localTimeText(madeAt, language)));
  page.space(8);
  lead.forEach((line, index) => page.line(line, index === 0 ? { bold: true } : undefined));
  page.space(8);
  const images = map ? [{ ...map, row: page.rowCount, column: 0 }] : [];
  for (let left = (map?.height ?? 0) * POINTS_PER_PIXEL; left > 0; left -= TALLEST_ROW)
    page.space(Math.min(TALLEST_ROW, Math.ceil(left)));
  if (map) page.line(map.description, STYLE.note);
  addOptions(page, described, words, money);
  addReps(page, described, words, money);
  page.section(words.notes);
  for (const note of notes) page.line(note, STYLE.note);
  const repeatRow = handOvers.length > 0 ? addHandOvers(page, described, words) : undefined;
  const print = { orientation: "portrait" as const, repeatRow, breaksBefore: page.breaksEvery(PAGE_HEIGHT) };
  return { ...page.spec(words.name), images, charts: page.charts, print };
}
