// Gives each row an id that lasts, without changing one that a plan or a travel time refers to.
import { columnOf } from "../../sheets/read/catalogue";
import { storedResult } from "../../sheets/results/stored-result";
import { idColumn } from "../../sheets/setup/id-column";
import type { Rehearsal } from "./rehearsal";

type List = "customers" | "reps";

function takeSuggested(rehearsal: Rehearsal, table: List, field: "id" | "name"): void {
  const columns = rehearsal.reading.tables[table]?.columns;
  take(rehearsal, table, field, columns?.find((column) => column.suggested === field && !column.field)?.header);
}

/** Formulas cannot tell inferred numbers from those of the rows, unless Settings names the column. */
function confirmNumbers(rehearsal: Rehearsal, list: List): void {
  const table = rehearsal.reading.tables[list];
  const column = table?.columns.find(({ field, isInferred }) => field === "id" && isInferred);
  if (table?.rows.some(({ id }) => /^\d+$/.test(id))) take(rehearsal, list, "id", column?.header);
}

function take(rehearsal: Rehearsal, table: List, field: "id" | "name", header: string | undefined): void {
  const { say, language } = rehearsal;
  if (header === undefined) return;
  const text = say.columnTaken(header, columnOf(table, field).header[language]);
  rehearsal.propose({ topic: "columns", text, choices: [{ kind: "column", table, field, header }] });
}

function numberRows(rehearsal: Rehearsal, list: List): void {
  const { data, reading, say, language } = rehearsal;
  const table = reading.tables[list];
  const edits = table && idColumn(data, table, language);
  if (!edits) return;
  const text = say.idsAdded(String(edits[0].value), table.sheet);
  rehearsal.propose({ topic: "columns", text, choices: [] }, { edits, sheets: [] });
}

export function proposeIds(rehearsal: Rehearsal): void {
  const isReferredTo = storedResult(rehearsal.data).kind !== "none" || rehearsal.reading.travel.sheet !== undefined;
  // A rep's name reads better on the plan than a user's number.
  if (!isReferredTo) takeSuggested(rehearsal, "customers", "id");
  for (const list of ["customers", "reps"] as const) {
    numberRows(rehearsal, list);
    confirmNumbers(rehearsal, list);
    if (rehearsal.reading.tables[list]?.columns.some(({ field }) => field === "id"))
      takeSuggested(rehearsal, list, "name");
  }
}
