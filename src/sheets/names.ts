// Excel ignores case in the names of sheets, tables and columns, and in defined names.
import type { WorkbookData } from "./grid";

export const isSameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

export function findNamed<Item extends { name: string }>(items: Item[], name: string): Item | undefined {
  return items.find((item) => isSameName(item.name, name));
}

/** The wish, or else the first free one of its numbered forms, which count from 2. */
export function freeName(wish: string, taken: { name: string }[], numbered: (count: number) => string): string {
  let name = wish;
  for (let count = 2; findNamed(taken, name); count++) name = numbered(count);
  return name;
}

export const freeSheetName = (wish: string, { grids }: WorkbookData): string =>
  freeName(wish, grids, (count) => `${wish} (${count})`);

/** Tables and defined names share their names. */
export const freeTableName = (wish: string, { grids, names }: WorkbookData): string =>
  freeName(wish, [...names, ...grids.flatMap(({ tables }) => tables ?? [])], (count) => `${wish}_${count}`);
