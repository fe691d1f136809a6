// What a script or a formula can rely on after a run of the command line.
import { existsSync } from "node:fs";
import { join } from "node:path";
import type { WorkbookData } from "../../../src/sheets/grid";
import { calendarsIn } from "./calendars";
import { readWorkbook, tableRows } from "./workbooks";

export interface Run {
  status: number;
  out: string;
  error: string;
}

export interface Step {
  /** Paths begin with "./". */
  args: string[];
  /** The JSON has lists that may grow or change their order, so only its fields and codes count. */
  isOpenEnded?: boolean;
}

export interface Outcome {
  /** Must stay as it is. */
  values: { status: number; json?: unknown; cells?: unknown; calendars?: unknown };
  /** Must all still be there. */
  names: string[];
}

/** An entry of runs.json. Its steps run one after the other in a folder with the files. */
export interface Scenario<Each = Step> {
  files: Record<string, string>;
  steps: Each[];
}

export const argsIn = (folder: string, { args }: Step): string[] =>
  args.map((word) => (word.startsWith("./") ? join(folder, word) : word));

const TAGS = ["kind", "code", "reason", "rule", "status", "certainty"];

/** Such as ".faults[](tooLate).arrival: number". */
function shapeOf(value: any, path = ""): string[] {
  if (Array.isArray(value)) return [`${path}: list`, ...value.flatMap((item) => shapeOf(item, `${path}[]`))];
  if (typeof value !== "object" || value === null) return [`${path}: ${value === null ? "null" : typeof value}`];
  const tags = TAGS.flatMap((tag) => (value[tag] ? `(${value[tag]})` : [])).join("");
  return Object.entries(value).flatMap(([key, item]) => shapeOf(item, `${path}${tags}.${key}`));
}

function namesIn(data: WorkbookData): string[] {
  const tables = data.grids.flatMap(({ name: sheet, tables = [] }) => tables.map((table) => ({ ...table, sheet })));
  return [
    ...data.grids.map(({ name }) => `sheet ${name}`),
    ...data.names.map(({ name, sheet }) => `name ${name} on ${sheet}`),
    ...tables.flatMap(({ name, sheet }) => tableRows(data, name)[0].map((header) => `${name}[${header}] on ${sheet}`)),
  ];
}

/** The four cells of the Summary that never move, and the figures under each header of the plan's tables. */
function cellsIn(data: WorkbookData): unknown {
  const summary = data.names.find(({ name }) => name === "Fieldweek_sheet_summary")?.sheet;
  const rows = data.grids.find(({ name }) => name === summary)?.values.slice(6, 10);
  const tables = data.grids.flatMap(({ tables = [] }) => tables.map(({ name }) => name));
  const columns = tables
    .filter((name) => ["FieldweekTours", "FieldweekAssignments"].includes(name))
    .flatMap((name) => {
      const [headers, ...body] = tableRows(data, name);
      const figures = (at: number): unknown[] => body.map((row) => row[at]).filter((cell) => typeof cell === "number");
      return headers.map((header, at) => [`${name}[${header}]`, figures(at)]);
    });
  return { "A7:B10": rows?.map((cells) => cells.slice(0, 2)), ...Object.fromEntries(columns) };
}

export async function outcomeOf(folder: string, step: Step, { status, out }: Run): Promise<Outcome> {
  const args = argsIn(folder, step);
  const written = (flag: string): string | undefined => {
    const path = args.includes(flag) ? args[args.indexOf(flag) + 1] : undefined;
    return path && existsSync(path) ? path : undefined;
  };
  const [workbook, calendars] = [written("--out"), written("--ics")];
  const json = args.includes("--json") && out ? JSON.parse(out) : undefined;
  const data = workbook ? await readWorkbook(workbook) : undefined;
  return {
    values: {
      status,
      json: step.isOpenEnded ? { value: json?.value } : json,
      cells: data && cellsIn(data),
      calendars: calendars && calendarsIn(calendars),
    },
    names: [...new Set([...(step.isOpenEnded ? shapeOf(json) : []), ...(data ? namesIn(data) : [])])],
  };
}
