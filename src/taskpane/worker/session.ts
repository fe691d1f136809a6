// What the worker holds between tasks: the workbook as last read, and whatever is not written to it yet.
import type { Language } from "../../i18n/language";
import { TEXTS } from "../../i18n/texts";
import { checkDraft, currentPlan } from "../../job/check";
import { inspect, type Opened } from "../../job/open";
import { inputNotes, problemOf, type Outcome } from "../../job/outcome";
import { accountOf, type Account } from "../../model/account";
import { indexProblem } from "../../model/indexed";
import { schedulePlan } from "../../model/schedule";
import type { WorkbookData } from "../../sheets/grid";
import { daysBetween } from "../../sheets/history/carry-over";
import { TABLE_KINDS } from "../../sheets/read/catalogue";
import { localTime } from "../../sheets/dates";
import { draftOfResult } from "../../sheets/results/draft/draft";
import type { Draft } from "../../sheets/results/result";
import type { Workbook } from "../../sheets/sheet-spec";
import { inputsFingerprint } from "../../sheets/state/fingerprint";
import { findOwnSheet } from "../../sheets/state/own-sheets";
import { weekStanding } from "../next-week/week-standing";
import { setupStanding } from "../setup/standing";
import { weekViewOf } from "../week/week-view";
import { applyEdit, draftIn, type Edit } from "./edit";
import { inputViewOf } from "./input-view";
import { deadEndOf, planViewOf } from "./plan-view";
import { handOutPrint, notesIn } from "./planner-notes";
import type { Snapshot, Standing } from "./views";

interface UndoStep {
  draft: Draft;
  edit: Edit;
  weekOf?: string;
  /** The Tours sheet as it was when the first step was taken. */
  toursRead?: string;
}

const hasPlan = (outcome: Outcome | undefined): outcome is Outcome => typeof outcome?.result.plan.value === "number";

const skippedIn = ({ reading }: Opened): string[] => inputNotes(reading).skippedRows?.map(({ text }) => text) ?? [];

function accountBeforeEdits(opened: Opened): Account | undefined {
  if (opened.stored.kind !== "found") return undefined;
  const indexed = indexProblem(problemOf(opened));
  return accountOf(indexed, schedulePlan(indexed, draftOfResult(opened.stored.result).tours).tours);
}

export class Session {
  private last?: { data: WorkbookData; opened: Opened };
  /** Faulty rows that the user chose to go on without. A new fault is asked about again. */
  private readonly excused = new Set<string>();
  private allSteps: UndoStep[] = [];
  private deadEnd?: Outcome;
  /** The end of the past, where the planner has set one in place of the present. It holds for its week alone. */
  private chosen?: { from: string; weekOf?: string };
  /** The result of a run or a check, until it has been written. */
  unsaved?: Outcome;

  constructor(
    readonly language: Language,
    readonly workbook: Workbook,
  ) {}

  /** Edits belong to their week, and are there again when "Week of" is set back. */
  private get steps(): UndoStep[] {
    return this.allSteps.filter(({ weekOf }) => daysBetween(weekOf, this.last?.opened.reading.weekOf) === 0);
  }

  get hasEdits(): boolean {
    return this.steps.length > 0;
  }

  /** The workbook as last read. A plan that could not be written counts as its plan. */
  get opened(): Opened {
    if (!this.last) throw new Error("The workbook has not been read yet.");
    const { opened } = this.last;
    if (!hasPlan(this.unsaved) || !opened.reading.problem) return opened;
    const { result, source } = this.unsaved;
    if (daysBetween(result.weekOf, opened.reading.weekOf) !== 0) return opened;
    return {
      ...opened,
      isCarried: false,
      stored: { kind: "found", result },
      isOutdated: result.inputs !== inputsFingerprint(opened.reading.problem),
      // The older fingerprint makes sure that what was typed on the sheet meanwhile is kept in a copy.
      tours: opened.tours && { ...opened.tours, isEdited: false, fingerprint: source?.toursRead ?? "" },
      draft: draftOfResult(result),
    };
  }

  /** Its cells, as last read. */
  get data(): WorkbookData {
    return this.last!.data;
  }

  /** The workbook with the edits that were made in the pane. Runs and checks start from it. */
  get edited(): Opened {
    const { opened } = this;
    const step = this.steps.at(-1);
    if (!step) return opened;
    return {
      ...opened,
      draft: step.draft,
      tours: opened.tours && { ...opened.tours, fingerprint: step.toursRead ?? "" },
    };
  }

  async read(excuseFaultyRows = false): Promise<void> {
    const data = await this.workbook.read();
    const { language, excused, chosen } = this;
    const options = { language, from: chosen?.from, now: localTime(new Date()) };
    const strict = inspect(data, options);
    if (chosen && strict.reading.weekOf !== chosen.weekOf) {
      this.chosen = undefined;
      return this.read(excuseFaultyRows);
    }
    this.last = { data, opened: strict };
    if (strict.reading.problem || !strict.reading.canSkipFaultyRows) return;
    const lenient = inspect(data, { ...options, skipFaultyRows: true });
    if (strict.stored.kind === "found")
      for (const { text } of strict.stored.result.skippedRows ?? []) excused.add(text);
    if (excuseFaultyRows) for (const text of skippedIn(lenient)) excused.add(text);
    if (skippedIn(lenient).every((text) => excused.has(text))) this.last.opened = lenient;
  }

  /** It counts from the next reading on. */
  choose(from: string | undefined): void {
    this.chosen = from === undefined ? undefined : { from, weekOf: this.opened.reading.weekOf };
  }

  /** A moment that the planner has set moves on with a repair. */
  follow(from: string): void {
    if (this.chosen) this.choose(from);
  }

  edit(edit: Edit): void {
    const opened = this.edited;
    const draft = applyEdit(problemOf(opened), draftIn(opened), edit, opened.reading.origins);
    this.allSteps.push({ draft, edit, weekOf: opened.reading.weekOf, toursRead: opened.tours?.fingerprint });
    this.deadEnd = undefined;
  }

  undo(): void {
    const last = this.steps.at(-1);
    this.allSteps = this.allSteps.filter((step) => step !== last);
    this.deadEnd = undefined;
  }

  /** Takes the end of a run or a check. Where there is no plan, the edits stay, since they may be the cause. */
  accept(outcome: Outcome): void {
    this.deadEnd = hasPlan(outcome) ? undefined : outcome;
    if (hasPlan(outcome)) this.allSteps = [];
    if (hasPlan(outcome) || !hasPlan(this.unsaved)) this.unsaved = outcome;
  }

  /** The plan that the pane shows. */
  plan(): Outcome | undefined {
    const opened = this.edited;
    if (!opened.reading.problem) return undefined;
    const current = this.steps.length > 0 ? undefined : currentPlan(opened);
    if (hasPlan(current)) return current;
    this.deadEnd ??= current;
    return opened.draft && !opened.isCarried && (opened.draft.tours.length || this.steps.length)
      ? checkDraft(opened, opened.draft)
      : undefined;
  }

  private standing({ tours, isOutdated, isCarried, reading }: Opened, plan: Outcome | undefined): Standing {
    const notes = notesIn(this.data);
    // How rows are told apart changes no plan.
    const settled = [...(notes.assumptions ?? []), ...TABLE_KINDS.map(TEXTS[this.language].reading.idsMade)];
    const movesVisits = this.steps.some(({ edit }) => edit.kind !== "lock" && edit.kind !== "unlock");
    const inPane = movesVisits ? "pane" : "locks";
    return {
      edits: this.steps.length > 0 ? inPane : tours?.isEdited && !isCarried ? "sheet" : undefined,
      isUnsaved: this.unsaved !== undefined,
      inputsChanged: isOutdated,
      isHandedOut: !!plan && notes.handedOut === handOutPrint(plan.result),
      newAssumptions: reading.assumptions.filter((sentence) => !settled.includes(sentence)),
    };
  }

  snapshot(remarks: string[] = []): Snapshot {
    const { opened } = this;
    const { data } = this.last!;
    const { problem } = opened.reading;
    if (this.deadEnd && this.deadEnd.result.inputs !== (problem && inputsFingerprint(problem)))
      this.deadEnd = undefined;
    const plan = this.plan();
    const standing = this.standing(opened, plan);
    return {
      input: inputViewOf(data, opened.reading, this.language),
      plan: plan && {
        ...planViewOf(plan, opened.reading),
        agendaSheet: findOwnSheet(data, "agenda")?.name,
        accountBefore: standing.edits && accountBeforeEdits(opened),
      },
      week: weekViewOf(opened),
      deadEnd: this.deadEnd && deadEndOf(this.deadEnd, opened.reading),
      standing,
      sheetProblems: opened.tours?.problems ?? [],
      stored: opened.stored.kind,
      ...setupStanding(opened),
      weeks: weekStanding(data, opened),
      remarks,
    };
  }
}
