// Asking about the columns that are not used, but look like a rule.
import { columnOf, type Field, type TableKind } from "../catalogue";
import { report } from "../context";
import type { Answer, ContentKind } from "../reading";
import { labelOf } from "../setting-labels";
import { asksIfInactive, hasClue } from "./clues";
import { Contents, isHours } from "./contents";
import { POSITION_FIELDS } from "./header-words";
import { wordsOf } from "./labels";
import type { Matching, Unused } from "./matching";

const OF_A_PLACE: Partial<Record<ContentKind, Field[]>> = { coordinates: ["coordinates"], degrees: ["lat", "lon"] };

/** What such contents may be, the likeliest first. */
const FIELDS: Partial<Record<TableKind, Partial<Record<ContentKind, Field[]>>>> = {
  customers: {
    hours: ["openingHours", "windows"],
    times: ["opens", "closes", "appointmentTime"],
    weekdays: ["visitDays", "closedOn"],
    dates: ["lastVisit", "dueOn", "appointmentDay"],
    intervals: ["visitEvery"],
    reps: ["currentRep", "allowedReps"],
    status: ["active"],
  },
  reps: {
    hours: ["workingHours"],
    times: ["from", "to", "breakFrom"],
    weekdays: ["days", "daysOff"],
    dates: ["daysOff"],
  },
};

/** These leave little doubt about their field, as long as it has no column yet. */
const TELLING: ContentKind[] = ["hours", "coordinates", "reps"];

function answersFor({ table, context }: Matching, header: string, fields: Field[]): Answer[] {
  const { language, sentences } = context;
  const ignored = { kind: "ignored", table, header, isIgnored: true } as const;
  return [
    ...fields.map((field): Answer => {
      const choice = { kind: "column", table, field, header } as const;
      const label = sentences.useAs(columnOf(table, field).header[language]);
      return { label, choice, setting: [labelOf(choice, language), header] };
    }),
    { label: sentences.ignoreColumn, choice: ignored, setting: [labelOf(ignored, language), sentences.yes] },
  ];
}

/** Where the cells leave no doubt and the field is still open, or where nothing is lost by ignoring the column. */
function proposalFor(
  { column: { header }, contents, hint }: Unused,
  holds: ContentKind,
  isOpen: boolean,
): "take" | "ignore" | undefined {
  if (holds === "status") return isOpen && (hasClue(header, "status") || asksIfInactive(header)) ? "take" : undefined;
  if (holds === "hours" && !contents.are(isHours, 0.8)) return undefined;
  if (TELLING.includes(holds) || (holds === "degrees" && hint))
    return isOpen ? "take" : holds === "hours" ? undefined : "ignore";
  // Exports are full of dates.
  return holds === "dates" && !hint && !hasClue(header, "planning") ? "ignore" : undefined;
}

/** Map programs export degrees as "POINT_X" and "POINT_Y". */
function axisOf(header: string): Field | undefined {
  const words = wordsOf(header);
  return words.includes("x") ? "lon" : words.includes("y") ? "lat" : undefined;
}

export function askAbout(unused: Unused, matching: Matching): void {
  const { table, isRep, context } = matching;
  const { column, header } = unused.column;
  const { contents } = unused;
  if (contents.isEmpty || unused.isPassedOver) return;
  const kind = contents.kind(isRep);
  const hint =
    kind && unused.isHintDoubtful ? undefined : (unused.hint ?? (kind === "degrees" ? axisOf(header) : undefined));
  const holds = kind ?? (hint && "rule");
  const isRuledOut = hint !== undefined && matching.settled.has(hint) && !matching.columnFor(hint);
  if (!holds || isRuledOut || (!hint && hasClue(header, "record"))) return;
  if (matching.hasPosition && (holds in OF_A_PLACE || POSITION_FIELDS.includes(hint!))) return;

  const likely = [...new Set([hint ?? [], FIELDS[table]?.[holds] ?? OF_A_PLACE[holds] ?? []].flat())];
  if (likely.length === 0) return;
  const free = likely.filter((field) => matching.isFree(field));
  const answers = answersFor(matching, header, free.length > 0 ? free : likely.slice(0, 1));
  const isOpen = matching.isFree(likely[0]) && !matching.proposed.has(likely[0]);
  const proposed = proposalFor({ ...unused, hint }, holds, isOpen);
  if (proposed === "take") matching.proposed.add(likely[0]);
  const samples = contents.samples(holds, context.date1904);
  const issue = report(
    context,
    "warning",
    context.say.columnInDoubt(header, holds, samples),
    matching.headerCell(column),
  );
  const proposal = proposed && answers.at(proposed === "take" ? 0 : -1);
  issue.question = { table, header, holds, samples, answers, ...(proposal && { proposal }) };
}

/** Only a column with a header can be chosen. */
export function warnOfUnheadedColumns({ block, isRep, context, columns }: Matching): void {
  for (let column = block.firstColumn; column <= block.lastColumn; column++) {
    if (columns.some((each) => each.column === column)) continue;
    const contents = new Contents(block, column, "");
    const holds = contents.kind(isRep);
    if (!holds) continue;
    const notice = context.say.columnWithoutHeader(holds, contents.samples(holds, context.date1904));
    report(context, "warning", notice, { sheet: block.grid.name, row: block.headerRow, column });
  }
}
