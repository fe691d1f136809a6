// Updates our sheets in place, leaves the user's alone, and keeps a copy of whatever was typed on ours.
import type { Language } from "../../i18n/language";
import { JOB_TEXTS } from "../../i18n/texts";
import type { Grid, WorkbookData } from "../grid";
import { findNamed } from "../names";
import { INFERS_COLUMNS, isResultSheet, predatesInference } from "../recognise";
import { usedArea, type SheetSpec, type WorkbookChanges } from "../sheet-spec";
import { pack, readState, stateSheet, unpack, type State } from "./state-sheet";
import { hasOurRows, hasTypedCells, isBlank, imprintOf, imprintSchema, type InputCells } from "./typed-cells";

const LONGEST_SHEET_NAME = 31;

export interface OwnSheet {
  /** Letters only. It stays the same in every language and release. */
  role: string;
  /** Its name is a wish: a sheet that exists keeps its name, and a name that is taken gets a number. */
  spec: SheetSpec;
  /** Typing in these cells alone is no reason for a copy. */
  input?: InputCells;
  /** Asks for a copy in any case. */
  keepsCopy?: boolean;
}

export interface SheetCopy {
  from: string;
  to: string;
}

export interface SheetUpdate {
  changes: WorkbookChanges;
  /** By role. */
  names: Record<string, string>;
  copies: SheetCopy[];
}

export const copyText = ({ from, to }: SheetCopy, language: Language): string =>
  JOB_TEXTS[language].results.copyKept(from, to);

const definedName = (role: string): string => `Fieldweek_sheet_${role}`;
const imprintKey = (role: string): string => `sheet ${role}`;

/** Hands out names that differ, in any case of letters, from those taken and from each other. */
function namer(taken: string[]): (nth: (count: number) => string) => string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  return (nth) => {
    let count = 1;
    while (used.has(nth(count).toLowerCase())) count++;
    used.add(nth(count).toLowerCase());
    return nth(count);
  };
}

export function sheetName(stem: string, remark: string): string {
  const end = remark && ` (${remark})`;
  const kept = stem.slice(0, LONGEST_SHEET_NAME - end.length).replace(/[\uD800-\uDBFF]$/, "");
  return kept.trimEnd() + end;
}

function locate(data: WorkbookData, state: State, role: string): Grid | undefined {
  const imprint = unpack(state, imprintKey(role), imprintSchema);
  const gridNamed = (name: string | undefined): Grid | undefined => data.grids.find((grid) => grid.name === name);
  const named = gridNamed(findNamed(data.names, definedName(role))?.sheet);
  // A sheet that the user has emptied and filled with other things has become the user's.
  if (named && (isResultSheet(named) || isBlank(named) || (imprint && hasOurRows(named, imprint)))) return named;
  // Some programs drop defined names, and so does deleting all of a sheet's rows.
  const last = gridNamed(imprint?.name);
  return last && imprint && isResultSheet(last) && hasOurRows(last, imprint) ? last : undefined;
}

/** Follows a defined name, so it finds a sheet that was renamed or written in another language. */
export const findOwnSheet = (data: WorkbookData, role: string): Grid | undefined => locate(data, readState(data), role);

/** The name spans all cells, so that deleting some rows or columns leaves it whole. */
function marked(spec: SheetSpec, role: string): SheetSpec {
  return { ...spec, names: [...(spec.names ?? []), { name: definedName(role), area: usedArea(spec), isHidden: true }] };
}

/** `data` must be fresh. `stored` is kept in the hidden sheet by key, beside what is there already. */
export function ownSheetChanges(
  data: WorkbookData,
  sheets: OwnSheet[],
  language: Language,
  stored: Record<string, unknown> = {},
): SheetUpdate {
  const state = readState(data);
  const found = sheets.map(({ role }) => locate(data, state, role));
  const freeSheetName = namer(data.grids.map(({ name }) => name));
  const newSheetName = (wish: string): string =>
    freeSheetName((count) => sheetName(wish, count === 1 ? "" : `Fieldweek${count > 2 ? ` ${count - 1}` : ""}`));
  const otherTables = data.grids.flatMap((grid) => (found.includes(grid) ? [] : (grid.tables ?? [])));
  const freeTableName = namer([...otherTables, ...data.names].map(({ name }) => name));

  const entries = new Map(state.entries);
  if (!predatesInference(data.grids)) entries.set(INFERS_COLUMNS, pack(true));
  const copies: SheetCopy[] = [];
  const specs = sheets.map(({ role, spec, input, keepsCopy }, index) => {
    const grid = found[index];
    if (grid && (keepsCopy || hasTypedCells(grid, unpack(state, imprintKey(role), imprintSchema)))) {
      const suffix = JOB_TEXTS[language].results.copySuffix;
      const to = freeSheetName((count) => sheetName(grid.name, count === 1 ? suffix : `${suffix} ${count}`));
      copies.push({ from: grid.name, to });
    }
    const tables = spec.tables?.map(({ name, area }) => ({
      name: freeTableName((count) => (count === 1 ? name : `${name}_${count}`)),
      area,
    }));
    const placed = marked({ ...spec, name: grid?.name ?? newSheetName(spec.name), tables }, role);
    entries.set(imprintKey(role), pack(imprintOf(placed, input)));
    return placed;
  });
  for (const [key, value] of Object.entries(stored)) entries.set(key, pack(value));

  const hidden = stateSheet(state.sheet ?? newSheetName("Fieldweek state"), entries);
  return {
    changes: { copies, sheets: [...specs, hidden], activate: specs[0]?.name },
    names: Object.fromEntries(sheets.map(({ role }, index) => [role, specs[index].name])),
    copies,
  };
}
