// Everything that the pane shows, and every way in which that changes.
import type { SetupRequest } from "../../job/setup/set-up";
import type { Filter, PlaceRef } from "../../map/scene";
import type { TourRef } from "../../sheets/results/result";
import type { Progress } from "../../solver/api";
import type { WeekForm } from "../next-week/tasks";
import type { PlaceRequest } from "../placing/PlacePrompt";
import type { RunProgress, Snapshot } from "../worker/views";

export type Tab = "plan" | "tours" | "data" | "more";

export type Dialog = { kind: "handOut" } | { kind: "record"; form: WeekForm } | ({ kind: "place" } & PlaceRequest);

/** A job that a panel does when the next step asks for it. */
export type Errand = "locate";

/** What the pane is doing on the user's request. */
export type Activity = "opening" | "reading" | "running" | "writing";

/** It has no figures while the workbook is being read. */
export interface Run extends Partial<RunProgress> {
  /** The moments at which value or bound changed, for the chart. */
  history: Progress[];
  isStopping: boolean;
}

/** What the planner is looking at. The map and the timeline share it. */
export interface Focus {
  filter: Filter;
  place?: PlaceRef;
  tour?: TourRef;
}

interface Failure {
  text: string;
  retry?: () => void;
}

export interface State {
  snapshot?: Snapshot;
  /** Without Excel: what was opened, and whether it has changed since it was last downloaded. */
  files?: { names: string[]; isChanged: boolean };
  activity?: Activity;
  run?: Run;
  panelTasks: number;
  /** Excel answers nothing until the user leaves the cell. */
  isCellEdited: boolean;
  failure?: Failure;
  remarks: string[];
  /** What the last step has done. */
  news?: string;
  dialog?: Dialog;
  errand?: Errand;
  /** The addresses that were looked up already, so that looking again is not the next step. */
  lookedUp: string[];
  tab: Tab;
  /** The title of the page that is open on the More tab. */
  rareTask?: string;
  focus: Focus;
  /** `isOpen` is absent until the set-up has been due or asked for. */
  setup: { isOpen?: boolean; request?: SetupRequest };
}

export type Action =
  | { type: "setupChanged"; setup: State["setup"] }
  | { type: "began"; activity: Activity }
  | { type: "progressed"; progress: RunProgress }
  | { type: "stopping" | "ended" | "downloaded" | "changed" | "remarksRead" }
  | { type: "shown"; snapshot: Snapshot }
  | { type: "remarked"; remarks: string[] }
  | { type: "told"; news: string | undefined }
  | { type: "asked"; errand: Errand | undefined }
  | { type: "lookedUp" }
  | { type: "dialogChanged"; dialog: Dialog | undefined }
  | { type: "opened"; names: string[] }
  | { type: "failed"; failure: Failure | undefined }
  | { type: "cellEdited"; isCellEdited: boolean }
  | { type: "panelTask"; change: 1 | -1 }
  | { type: "focused"; focus: Partial<Focus>; tab?: Tab }
  | { type: "tabChosen"; tab: Tab }
  | { type: "taskOpened"; title: string | undefined };

/** The timeline shows this many reps at first. */
export const REPS_IN_VIEW = 8;

export const INITIAL_STATE: State = {
  panelTasks: 0,
  isCellEdited: false,
  remarks: [],
  lookedUp: [],
  tab: "plan",
  focus: { filter: {} },
  setup: {},
};

export const isBusy = ({ activity, panelTasks }: State): boolean => activity !== undefined || panelTasks > 0;

function progressed(run: Run, progress: RunProgress): Run {
  const { figures } = progress;
  const last = run.history.at(-1);
  const isNews = figures.value !== last?.value || figures.bound !== last?.bound;
  return { ...run, ...progress, history: isNews ? [...run.history, figures] : run.history };
}

/** What is handed out must be the plan that the workbook holds. */
function stillApplies({ kind }: Dialog, { plan, standing }: Snapshot): boolean {
  if (kind === "record") return true;
  return !!plan && (kind === "place" || !(standing.edits || standing.inputsChanged));
}

function shown(state: State, snapshot: Snapshot): State {
  const { rep, day } = state.focus.filter;
  const filter = {
    rep: snapshot.plan?.reps.some(({ id }) => id === rep) ? rep : undefined,
    day: snapshot.plan?.workingDays.find((each) => each === day),
  };
  const isSameFilter = filter.rep === rep && filter.day === day;
  return {
    ...state,
    snapshot,
    dialog: state.dialog && stillApplies(state.dialog, snapshot) ? state.dialog : undefined,
    // An answer may be written as a setting, which must not end the set-up.
    setup: {
      ...state.setup,
      isOpen:
        snapshot.plan || snapshot.deadEnd ? false : (state.setup.isOpen ?? (snapshot.setup === "due" || undefined)),
    },
    remarks: [...new Set([...state.remarks, ...snapshot.remarks])],
    focus: isSameFilter ? state.focus : { ...state.focus, filter },
  };
}

export function reduce(state: State, action: Action): State {
  switch (action.type) {
    case "began": {
      const { activity } = action;
      const run = activity === "running" ? { history: [], isStopping: false } : undefined;
      return {
        ...state,
        activity,
        run,
        dialog: run ? undefined : state.dialog,
        failure: undefined,
        remarks: [],
        news: undefined,
      };
    }
    case "progressed":
      return { ...state, run: state.run && progressed(state.run, action.progress) };
    case "stopping":
      return { ...state, run: state.run && { ...state.run, isStopping: true } };
    case "ended":
      return { ...state, activity: undefined, run: undefined };
    case "shown":
      return shown(state, action.snapshot);
    case "opened":
      return { ...INITIAL_STATE, activity: state.activity, files: { names: action.names, isChanged: false } };
    case "changed":
    case "downloaded":
      return { ...state, files: state.files && { ...state.files, isChanged: action.type === "changed" } };
    case "remarked":
      return { ...state, remarks: [...new Set([...state.remarks, ...action.remarks])] };
    case "told":
      return { ...state, news: action.news };
    case "asked":
      return { ...state, errand: action.errand, tab: action.errand ? "data" : state.tab };
    case "lookedUp":
      return { ...state, lookedUp: state.snapshot?.input.unplaced ?? [] };
    case "dialogChanged":
      return { ...state, dialog: action.dialog };
    case "remarksRead":
      return { ...state, remarks: [] };
    case "failed":
      return { ...state, failure: action.failure };
    case "cellEdited":
      return { ...state, isCellEdited: action.isCellEdited };
    case "panelTask":
      return { ...state, panelTasks: state.panelTasks + action.change };
    case "focused":
      return { ...state, focus: { ...state.focus, ...action.focus }, tab: action.tab ?? state.tab };
    case "setupChanged":
      return { ...state, setup: { ...state.setup, ...action.setup } };
    case "tabChosen":
      return { ...state, tab: action.tab, news: undefined };
    case "taskOpened":
      return { ...state, rareTask: action.title };
  }
}
