// The three formulas at work on an example. Each cell also holds its result, for readers without the add-in.
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import { faultCause, wordingFor } from "../../model/fault-text";
import { indexProblem } from "../../model/indexed";
import type { Problem } from "../../model/problem";
import { scheduleTour, tidy } from "../../model/schedule";
import { drivingHours } from "../../model/travel";
import { cellAddress } from "../address";
import { COLOR, STYLE, text } from "../layout/cells";
import { Page } from "../layout/page";
import { placeFinder } from "../read/place-finder";
import type { CellSpec, CellStyle, SheetSpec } from "../sheet-spec";
import type { StarterData } from "./starter-data";

interface Example {
  problem: Problem;
  hasClockTimes: boolean;
  samples: NonNullable<StarterData["samples"]>;
  /** The short names, in the order in which formulas take them. */
  tables: string[];
}

const INPUT: CellStyle = { ...STYLE.body, fill: COLOR.input };
const FIGURE_HEADER: CellStyle = { ...STYLE.header, align: "center" };
const FIGURE: CellStyle = { ...STYLE.body, align: "center" };

const formulaOf = (name: string, ...parts: string[]): string => `=${name}(${parts.join(", ")})`;

/** Spells out the formulas of a row, as not everyone thinks of clicking the cell. */
function showFormulas(page: Page, row: number, cells: CellSpec[], language: Language): void {
  page.space(6);
  cells.forEach(({ formula }, column) => {
    if (formula)
      page.line(
        `${cellAddress(row, column)}: ${formula.replaceAll(",", JOB_TEXTS[language].starter.separator)}`,
        STYLE.note,
      );
  });
}

function addTours(page: Page, { problem, hasClockTimes, samples, tables }: Example, language: Language): void {
  const say = JOB_TEXTS[language].starter;
  const [indexed, find] = [indexProblem(problem), placeFinder(problem)];
  const wording = wordingFor(problem, language, hasClockTimes);
  page.section(say.toursSection);
  page.line(samples.note, STYLE.note);
  const third = samples.tours[0].day ? text(say.day, STYLE.header) : text(say.statedValue, FIGURE_HEADER);
  page.add([
    text(say.rep, STYLE.header),
    text(say.stops, STYLE.header),
    third,
    text("TOURVALUE", FIGURE_HEADER),
    text("TOURCHECK", STYLE.header),
  ]);
  const first = page.rowCount;
  const rows = samples.tours.map(({ rep, stops, day, statedValue = null }, index): CellSpec[] => {
    const [repCell, stopsCell, dayCell] = [0, 1, 2].map((column) => cellAddress(first + index, column));
    const { tour, faults } = scheduleTour(indexed, { rep: find(rep, "rep")[0].id, day: day ?? 1, stops });
    const amount = { ...FIGURE, numberFormat: "#,##0" };
    return [
      text(rep, INPUT),
      text(stops.join(" "), INPUT),
      day ? text(wording.day(day), INPUT) : { value: statedValue, style: amount },
      { value: tour?.value ?? null, formula: formulaOf("TOURVALUE", repCell, stopsCell, ...tables), style: amount },
      {
        value: faults.length ? faultCause(faults[0], wording) : "OK",
        formula: formulaOf("TOURCHECK", repCell, stopsCell, ...tables, ...(day ? [dayCell] : [])),
        style: { ...STYLE.body, align: "left", numberFormat: "General" },
      },
    ];
  });
  for (const row of rows) page.add(row);
  showFormulas(page, first, rows[0], language);
}

function addDrives(page: Page, { problem, samples, tables }: Example, language: Language): void {
  const say = JOB_TEXTS[language].starter;
  const [hours, find] = [drivingHours(problem), placeFinder(problem)];
  page.section(say.travelSection);
  page.add([text(say.from, STYLE.header), text(say.to, STYLE.header), text("TRAVELTIME", FIGURE_HEADER)]);
  const first = page.rowCount;
  const rows = samples.drives.map(([from, to], index): CellSpec[] => [
    text(from, INPUT),
    text(to, INPUT),
    {
      value: tidy(hours(find(from)[0].place, find(to)[0].place)),
      formula: formulaOf("TRAVELTIME", ...[0, 1].map((column) => cellAddress(first + index, column)), ...tables),
      style: { ...FIGURE, numberFormat: "0.00" },
    },
  ]);
  for (const row of rows) page.add(row);
  showFormulas(page, first, rows[0], language);
}

export function formulasSheet(name: string, example: Example, language: Language): SheetSpec {
  const page = new Page([12, 24, 16, 16, 88]);
  page.heading(JOB_TEXTS[language].starter.formulas, JOB_TEXTS[language].starter.formulasSubtitle);
  addTours(page, example, language);
  addDrives(page, example, language);
  return { ...page.spec(name), print: { orientation: "landscape" } };
}
