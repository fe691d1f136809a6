// What the user can do. The work itself is the worker's; these say when, and keep the state up to date.
import type { ExcelHost } from "../../excel/host";
import { saveFile } from "../../excel/outside";
import type { Language } from "../../i18n/language";
import type { PlaceRef } from "../../map/scene";
import type { CellRef } from "../../sheets/grid";
import type { Choice } from "../../sheets/read/reading";
import type { TourRef } from "../../sheets/results/result";
import type { StarterKind } from "../../sheets/starter/starter";
import type { WeekOrder } from "../next-week/tasks";
import type { Option } from "../placing/options";
import type { PlaceRequest } from "../placing/PlacePrompt";
import type { Edit } from "../worker/edit";
import { EDITING, portable } from "../worker/errors";
import type { RunRequest } from "../worker/plan-tasks";
import type { Ticked } from "../worker/planner-notes";
import type { Snapshot } from "../worker/views";
import type { RunTask } from "./job";
import { waitForCellEdit } from "./patient-workbook";
import { isBusy, REPS_IN_VIEW, type Activity, type Dialog } from "./state";
import type { Store } from "./store";

export class Commands {
  private run?: AbortController;
  private isReading = false;
  private isStale = false;

  constructor(
    private readonly store: Store,
    private readonly runTask: RunTask,
    private readonly host: ExcelHost | null,
    private readonly language: Language,
  ) {
    store.subscribe(() => void this.catchUp());
  }

  /** Reads the workbook again, as soon as nothing else is at work on it. */
  readonly refresh = (): void => {
    this.isStale = true;
    void this.catchUp();
  };

  /** The same on request, so it shows that it is at work. */
  async readAgain(): Promise<void> {
    await this.perform("reading", this.refresh, () => this.runTask("read", undefined));
  }

  /** After a panel wrote to the workbook. */
  noteChange(): void {
    this.store.dispatch({ type: "changed" });
    this.refresh();
  }

  async optimize(request: RunRequest = {}): Promise<void> {
    const again = (): Promise<void> => this.optimize(request);
    const isDone = await this.perform("running", again, async () => {
      this.run = new AbortController();
      const snapshot = await this.runTask("runSolver", request, {
        signal: this.run.signal,
        onProgress: (progress) => this.store.dispatch({ type: "progressed", progress }),
      });
      if (this.store.state().tab !== "tours") this.store.dispatch({ type: "tabChosen", tab: "plan" });
      return snapshot;
    });
    if (isDone) await this.save();
  }

  stop(): void {
    this.store.dispatch({ type: "stopping" });
    this.run?.abort();
  }

  async check(): Promise<void> {
    if (
      await this.perform(
        "writing",
        () => this.check(),
        () => this.runTask("checkPlan", undefined),
      )
    )
      await this.save();
  }

  async save(): Promise<void> {
    if (this.store.state().snapshot?.standing.isUnsaved) await this.write(() => this.runTask("savePlan", undefined));
  }

  savePlainValues(): Promise<void> {
    return this.write(() => this.runTask("savePlainValues", undefined));
  }

  async applyRepair(): Promise<void> {
    await this.write(() => this.runTask("applyRepair", undefined));
    await this.save();
  }

  async chooseMoment(from: string | undefined): Promise<void> {
    await this.perform("reading", undefined, () => this.runTask("chooseMoment", from));
  }

  addStarter(kind: StarterKind): Promise<void> {
    return this.write(async () => {
      const snapshot = await this.runTask("addStarter", kind);
      if (!this.host && !this.store.state().files) this.store.dispatch({ type: "opened", names: [] });
      return snapshot;
    });
  }

  showSetup(isOpen: boolean): void {
    this.store.dispatch({ type: "setupChanged", setup: { isOpen } });
  }

  async setUp(): Promise<void> {
    const { request = { postcodeFiles: [] } } = this.store.state().setup;
    await this.write(async () => {
      const snapshot = await this.runTask("setUp", request);
      // First, or the data view would open on the errors that have just been removed.
      this.store.dispatch({ type: "shown", snapshot });
      this.showSetup(false);
      return snapshot;
    });
  }

  /** Choices come faster than Excel writes them, so each waits for its turn. */
  async choose(...choices: Choice[]): Promise<void> {
    while (isBusy(this.store.state())) await this.store.nextChange();
    await this.write(() => this.runTask("choose", choices));
  }

  async edit(edit: Edit | "undo"): Promise<void> {
    if (isBusy(this.store.state())) return;
    await this.reporting(async () => {
      this.store.dispatch({ type: "shown", snapshot: await this.runTask("editPlan", edit) });
      if (edit !== "undo" && edit.kind === "place") this.follow({ rep: edit.to.rep, day: edit.to.day }, edit.customer);
    });
  }

  /** Places a visit at once where the `option` touches no other visit, and otherwise asks. */
  place(request: PlaceRequest, option?: Option): void {
    if (option?.instead.length === 0 && !option.swapped?.length) void this.edit(option.edit);
    else this.showDialog({ kind: "place", ...request });
  }

  showDialog(dialog: Dialog | undefined): void {
    this.store.dispatch({ type: "dialogChanged", dialog });
  }

  tickOff(what: Ticked): Promise<void> {
    return this.write(() => this.runTask("tickOff", what));
  }

  /** Asks what was missed. Edits that are only in the pane are written first. */
  askAboutWeek(isLate: boolean): Promise<void> {
    return this.write(async () => {
      const form = await this.runTask("weekForm", isLate);
      const snapshot = await this.runTask("read", undefined);
      this.showDialog({ kind: "record", form });
      return { ...snapshot, remarks: form.remarks };
    });
  }

  recordWeek(order: WeekOrder): Promise<void> {
    return this.changeWeek(() => this.runTask("recordWeek", order));
  }

  takeWeekBack(): Promise<void> {
    return this.changeWeek(() => this.runTask("takeWeekBack", undefined));
  }

  async open(files: File[]): Promise<void> {
    await this.perform("opening", undefined, async () => {
      const { names, snapshot } = await this.runTask("openFiles", files);
      this.store.dispatch({ type: "opened", names });
      return snapshot;
    });
  }

  download(): Promise<void> {
    return this.reporting(async () => {
      const { name, bytes, type } = await this.runTask("workbookFile", undefined);
      saveFile(name, bytes, type);
      this.store.dispatch({ type: "downloaded" });
    });
  }

  select(cell: CellRef): Promise<void> {
    return this.reporting(async () => this.host?.selectCell(cell));
  }

  /** Marks a place in the pane, and selects its row in the workbook. */
  async pick(place: PlaceRef | undefined, tour?: TourRef): Promise<void> {
    this.store.dispatch({ type: "focused", focus: { place, ...(tour && { tour }) } });
    const cell = place && this.host && (await this.runTask("cellOf", { place, tour }));
    // The row is a courtesy. A hidden sheet or a cell in edit is no reason for an alarm.
    if (cell) await this.host?.selectCell(cell).catch(() => undefined);
  }

  showTour(tour: TourRef, customer?: string): void {
    this.follow(tour, customer);
    this.store.dispatch({ type: "tabChosen", tab: "tours" });
  }

  private changeWeek(task: () => Promise<string[]>): Promise<void> {
    return this.write(async () => {
      this.store.dispatch({ type: "told", news: (await task()).join(" ") });
      this.store.dispatch({ type: "focused", focus: { place: undefined, tour: undefined }, tab: "plan" });
      return this.runTask("read", undefined);
    });
  }

  /** Opens a tour in the timeline, and changes the filter where that would hide it. */
  private follow(tour: TourRef, customer?: string): void {
    const { focus, snapshot } = this.store.state();
    const { rep, day } = focus.filter;
    const isInView = snapshot?.plan?.reps.slice(0, REPS_IN_VIEW).some(({ id }) => id === tour.rep);
    const filter = { rep: rep === undefined && isInView ? rep : tour.rep, day: day === undefined ? day : tour.day };
    const place = customer === undefined ? undefined : { kind: "customer" as const, id: customer };
    this.store.dispatch({ type: "focused", focus: { filter, tour, place } });
  }

  private async catchUp(): Promise<void> {
    if (!this.isStale || this.isReading || isBusy(this.store.state())) return;
    [this.isStale, this.isReading] = [false, true];
    await this.reporting(async () => {
      this.store.dispatch({ type: "shown", snapshot: await this.runTask("read", undefined) });
      if (this.store.state().failure?.retry === this.refresh)
        this.store.dispatch({ type: "failed", failure: undefined });
    }, this.refresh);
    this.isReading = false;
    await this.catchUp();
  }

  /** A write that meets a cell in edit starts over by itself once the user has left the cell. */
  private async write(task: () => Promise<Snapshot>): Promise<void> {
    const attempt = (): Promise<Snapshot> =>
      task().catch(async (error: Error) => {
        if (error.name !== EDITING || !this.host) throw error;
        await waitForCellEdit(this.host, this.store);
        return attempt();
      });
    if (await this.perform("writing", () => this.write(task), attempt)) this.store.dispatch({ type: "changed" });
  }

  /** One at a time. Gives whether it was done. */
  private async perform(
    activity: Activity,
    retry: (() => void) | undefined,
    task: () => Promise<Snapshot>,
  ): Promise<boolean> {
    const { dispatch, state } = this.store;
    if (isBusy(state())) return false;
    dispatch({ type: "began", activity });
    let isDone = false;
    await this.reporting(async () => {
      dispatch({ type: "shown", snapshot: await task() });
      isDone = true;
    }, retry);
    dispatch({ type: "ended" });
    return isDone;
  }

  private async reporting(work: () => Promise<unknown>, retry?: () => void): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.store.dispatch({ type: "failed", failure: { text: portable(error, this.language).message, retry } });
    }
  }
}
