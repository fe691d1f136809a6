// Asking about the columns that are not used, but look like a rule.
import { columnOf, type Field, type TableKind } from "../catalogue";
import { report, type Context } from "../context";
import type { Answer, ContentKind, FoundColumn } from "../reading";
import { labelOf } from "../setting-labels";
import type { Block } from "./blocks";
import { hasClue } from "./clues";
import type { Contents, RepTest } from "./contents";
import { LOCATION_FIELDS } from "./headers";

const OF_A_PLACE: Partial<Record<ContentKind, Field[]>> = { coordinates: ["coordinates"], degrees: ["lat", "lon"] };

/** What such contents may be, the likeliest first. */
const FIELDS: Record<TableKind, Partial<Record<ContentKind, Field[]>>> = {
  customers: {
    ...OF_A_PLACE,
    hours: ["openingHours", "windows"],
    times: ["opens", "closes", "appointmentTime"],
    weekdays: ["visitDays", "closedOn"],
    dates: ["lastVisit", "dueOn", "appointmentDay"],
    intervals: ["visitEvery"],
    reps: ["currentRep", "allowedReps"],
    status: ["active"],
  },
  reps: {
    ...OF_A_PLACE,
    hours: ["workingHours"],
    times: ["from", "to", "breakFrom"],
    weekdays: ["days", "daysOff"],
    dates: ["daysOff"],
  },
  bases: OF_A_PLACE,
  places: OF_A_PLACE,
};

/** These leave little doubt about their field, as long as it has no column yet. */
const TELLING: ContentKind[] = ["hours", "coordinates", "reps", "status"];

export interface Unused {
  column: FoundColumn;
  contents: Contents;
  /** What its header's words point to. */
  hint?: Field;
}

interface Surroundings {
  table: TableKind;
  block: Block;
  columns: FoundColumn[];
  isRep: RepTest;
  context: Context;
}

function answersFor({ table, context }: Surroundings, header: string, fields: Field[]): Answer[] {
  const { language, sentences } = context;
  const ignored = { kind: "ignored", table, header, isIgnored: true } as const;
  return [
    ...fields.map((field): Answer => {
      const choice = { kind: "column", table, field, header } as const;
      const name = columnOf(table, field).header[language].replace(/ \(.*/, "");
      return { label: sentences.useAs(name), choice, setting: [labelOf(choice, language), header] };
    }),
    { label: sentences.ignoreColumn, choice: ignored, setting: [labelOf(ignored, language), sentences.yes] },
  ];
}

export function askAbout({ column: { column, header }, contents, hint }: Unused, surroundings: Surroundings): void {
  const { table, block, columns, isRep, context } = surroundings;
  if (contents.isEmpty) return;
  const isFree = (field: Field): boolean => !columns.some((other) => other.field === field);
  const holds = contents.kind(isRep) ?? (hint && !LOCATION_FIELDS.includes(hint) ? "rule" : undefined);
  if (!holds || (!hint && hasClue(header, "record"))) return;
  const hasPosition = !isFree("coordinates") || !(isFree("lat") || isFree("lon")) || !(isFree("x") || isFree("y"));
  if (holds in OF_A_PLACE && hasPosition) return;

  const likely = [...new Set([hint ?? [], FIELDS[table][holds] ?? []].flat())];
  if (likely.length === 0) return;
  const free = likely.filter(isFree);
  const answers = answersFor(surroundings, header, free.length > 0 ? free : likely.slice(0, 1));
  const isTelling = TELLING.includes(holds) && isFree(likely[0]);
  // Exports are full of dates, and a list has no use for a second column of reps.
  const isHarmless = !hint && (holds === "dates" || holds === "reps");
  const proposal = isTelling ? answers[0] : isHarmless ? answers.at(-1) : undefined;
  const samples = contents.samples(holds, context.date1904);
  const cell = { sheet: block.grid.name, row: block.headerRow, column };
  const issue = report(context, "warning", context.say.columnInDoubt(header, holds, samples), cell);
  issue.question = { table, header, holds, samples, answers, ...(proposal && { proposal }) };
}
