// "Apply": the cells that give an option's owners to the customers, tested on a copy before any is written.
import { applyProposal } from "../../advice/what-if/apply-proposal";
import { JOB_TEXTS } from "../../i18n/texts";
import { inputEdits } from "../../sheets/advice/input-edits";
import type { WorkbookData } from "../../sheets/grid";
import { describeCell } from "../../sheets/read/cells";
import { readInput } from "../../sheets/read/read-input";
import { storeChoices } from "../../sheets/read/store-choices";
import { dateText, localDate } from "../../sheets/dates";
import type { Workbook, WorkbookChanges } from "../../sheets/sheet-spec";
import type { InputEdit } from "../../sheets/table-editor";
import { ownerEdits } from "../../sheets/territories/owner-edits";
import { withChanges } from "../../sheets/with-changes";
import type { OpenOptions } from "../open";
import { fingerprintOf, ownerIds, type Territories } from "./find-territories";
import { TerritoryError } from "./request";
import { usualTeam } from "./usual-week";

export interface Application {
  /** Of the reps, and the customers' owners. */
  cells: InputEdit[];
  /** The header of the column that keeps the old owners. */
  keptIn?: string;
  changes: WorkbookChanges;
}

/** Throws with the reason if it cannot be applied for the user. */
export function applicationOf(
  data: WorkbookData,
  options: OpenOptions,
  found: Territories,
  chosen: number,
): Application {
  const { language, today = localDate() } = options;
  const { territories: words, adviceJob } = JOB_TEXTS[language];
  const { team, reading } = usualTeam(data, options);
  if (fingerprintOf(team) !== found.inputs) throw new TerritoryError(words.outdated);

  const moves = found.changes.filter(({ kind }) => kind !== "withoutRep");
  const like = moves.find((change) => change.kind === "newRep")?.like;
  const ofReps = inputEdits(data, reading, moves.reduce(applyProposal, reading.problem), { language, like }).cells;
  const owners = ownerIds(found.team, found.options[chosen].owners);
  const header = words.keptHeader(dateText(new Date(`${today}T00:00Z`), language));
  const { cells, kept, keptIn, choices } = ownerEdits(data, reading, owners, header, language);
  const all = [...ofReps, ...cells, ...kept];
  const blocked = all.find(({ isBlocked }) => isBlocked);
  if (blocked) throw new TerritoryError(adviceJob.blocked(describeCell(blocked.cell)));

  const settings = storeChoices(data, choices, language);
  const changes = { sheets: settings.sheets, edits: [...all.map(({ cell }) => cell), ...(settings.edits ?? [])] };
  const then = readInput(withChanges(data, changes), options);
  if (!then.problem) throw new TerritoryError(adviceJob.unreadable(then.issues[0].cause));
  if ([...owners].some(([customer, rep]) => then.currentReps.get(customer) !== rep))
    throw new TerritoryError(adviceJob.notEnough);
  return { cells: [...ofReps, ...cells], keptIn, changes };
}

/** Gives what the user should be told. */
export async function applyTerritories(
  workbook: Workbook,
  options: OpenOptions,
  found: Territories,
  chosen: number,
): Promise<string[]> {
  const words = JOB_TEXTS[options.language].territories;
  const { cells, keptIn, changes } = applicationOf(await workbook.read(), options, found, chosen);
  if (cells.length === 0) return [words.nothingToApply];
  await workbook.write(changes);
  return [
    words.applied(cells.length),
    ...(keptIn ? [words.keptIn(keptIn)] : []),
    ...(found.doOwnersBind ? [] : [words.notes.ownersDoNotBind]),
    ...found.changes.flatMap(({ kind, rep }) => (kind === "withoutRep" ? words.deleteRow(rep) : [])),
  ];
}
