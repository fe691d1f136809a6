// What must change in a workbook's inputs so that they state a changed problem.
import type { Language } from "../../i18n/language";
import type { Problem } from "../../model/problem";
import { workingDays } from "../../model/rules";
import type { WorkbookData } from "../grid";
import type { Reading } from "../read/reading";
import { TableEditor, type InputEdit } from "../table-editor";
import { editCustomer } from "./customer-edits";
import { weekdaysOf } from "./hours-text";
import { addRep, editDays, editRep } from "./rep-edits";

export interface InputEdits {
  cells: InputEdit[];
  /** The setting "Days", where the week must grow. */
  days?: { was: number; now: number };
}

/** `changed` differs from `problem` in reps and customers only. A rep whom it adds is like the rep `like`. */
export function inputEdits(
  data: WorkbookData,
  { problem, tables, settings, origins, hasClockTimes }: Reading & { problem: Problem },
  changed: Problem,
  { language, like }: { language: Language; like?: string },
): InputEdits {
  const [reps, customers] = (["reps", "customers"] as const).map((kind) => {
    const [table, grid] = [tables[kind], data.grids.find(({ name }) => name === tables[kind]?.sheet)];
    if (!table || !grid) throw new Error(`A problem was read without its table of ${kind}.`);
    return new TableEditor(grid, kind, table, language, hasClockTimes);
  });
  const was = Number(settings.find(({ key }) => key === "days")?.value);
  const now = Math.max(was, ...weekdaysOf(changed.reps.flatMap((rep) => workingDays(changed, rep))));
  changed.reps.forEach((rep, index) => {
    const own = problem.reps.at(index);
    if (own) {
      editRep(reps, own, rep);
      const days = workingDays(changed, rep);
      // In a longer week, a rep with no days of their own would work the new day too.
      const needsDays = now > was && !reps.isFilled(reps.rowOf(own.id), "days");
      // A day of leave must not become a day off for good.
      const absent = origins.reps.get(own.id)?.flatMap((origin) => origin.days) ?? [];
      if (needsDays || days.length > workingDays(problem, own).length) editDays(reps, own.id, [...days, ...absent]);
    } else if (like !== undefined) addRep(reps, rep, like);
  });
  changed.customers.forEach((customer, index) => {
    if (customer !== problem.customers[index] && !customer.meeting)
      editCustomer(customers, problem.customers[index], customer);
  });
  return { cells: [...reps.edits, ...customers.edits], days: now > was ? { was, now } : undefined };
}
