// The set-up's changes so far, and the workbook as it would then be read. Nothing is written.
import type { Language } from "../../i18n/language";
import { JOB_TEXTS, type JobTexts } from "../../i18n/texts";
import type { WorkbookData } from "../../sheets/grid";
import { readInput } from "../../sheets/read/read-input";
import type { Choice, Reading, ReadOptions } from "../../sheets/read/reading";
import { targetKey } from "../../sheets/read/setting-labels";
import { storeChoices, storedTargets, type LabelledChoice } from "../../sheets/read/store-choices";
import type { WorkbookChanges } from "../../sheets/sheet-spec";
import { withChanges } from "../../sheets/with-changes";

export interface Proposal {
  topic: "columns" | "worth" | "week" | "holidays" | "recommended";
  /** What will be done, as a sentence. */
  text: string;
  /** Its rows of Settings. */
  choices: Choice[];
}

export class Rehearsal {
  readonly proposals: Proposal[] = [];
  readonly language: Language;
  readonly say: JobTexts["setup"];
  private readonly choices: LabelledChoice[];
  private readonly others: WorkbookChanges[] = [];
  /** What has a row of Settings already. */
  private readonly settled: Set<string>;
  private last?: { data: WorkbookData; reading?: Reading };

  /** `given` are the user's own, and replace rows that are there. */
  constructor(
    private readonly original: WorkbookData,
    given: LabelledChoice[],
    readonly options: ReadOptions & { today: string },
  ) {
    this.language = options.language;
    this.say = JOB_TEXTS[this.language].setup;
    this.choices = [...given];
    this.settled = new Set([...storedTargets(original), ...given.map(targetKey)]);
  }

  get changes(): WorkbookChanges {
    const all = [storeChoices(this.original, this.choices, this.language), ...this.others];
    return { edits: all.flatMap(({ edits }) => edits ?? []), sheets: all.flatMap(({ sheets }) => sheets) };
  }

  get data(): WorkbookData {
    return (this.last ??= { data: withChanges(this.original, this.changes) }).data;
  }

  get reading(): Reading {
    const { data } = this;
    // Rows that are left out would hide the errors that a proposal settles.
    return (this.last!.reading ??= readInput(data, { ...this.options, skipFaultyRows: false }));
  }

  /** Gives whether it was taken. One that would replace a row of the user's is not. */
  propose(proposal: Proposal, changes?: WorkbookChanges): boolean {
    const keys = proposal.choices.map(targetKey);
    if (keys.some((key) => this.settled.has(key))) return false;
    for (const key of keys) this.settled.add(key);
    this.proposals.push(proposal);
    this.choices.push(...proposal.choices);
    this.add(changes ?? { sheets: [] });
    return true;
  }

  add(changes: WorkbookChanges): void {
    this.others.push(changes);
    this.last = undefined;
  }
}
