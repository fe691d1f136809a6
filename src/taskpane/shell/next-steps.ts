// Which action is the primary one, and which stand beside it.
import type { State } from "../state/state";

export type NextStep =
  | "setUp"
  | "openSetup"
  | "closeSetup"
  | "optimize"
  | "keepImproving"
  | "optimizeRest"
  | "optimizeAgain"
  | "skipFaultyRows"
  | "giveUp"
  | "check"
  | "readAgain"
  | "undo"
  | "write"
  | "download"
  | "stop";

function planningSteps({ snapshot, files }: State): NextStep[] {
  if (!snapshot) return ["optimize"];
  const { input, plan, deadEnd, standing } = snapshot;
  const setup: NextStep[] = snapshot.setup ? ["openSetup"] : [];
  if (!input.canRun && input.canSkipFaultyRows) return ["skipFaultyRows", ...setup];
  if (!input.canRun && setup.length > 0) return setup;
  // A file does not change while it is open here, so there is nothing to read again.
  if (!input.canRun) return [files ? "optimize" : "readAgain"];
  const undo: NextStep[] = standing.edits === "pane" || standing.edits === "locks" ? ["undo"] : [];
  if (deadEnd) return ["giveUp", "optimizeAgain", ...undo];
  if (!plan) return ["optimize", ...setup];
  const again = plan.hasLocks ? "optimizeRest" : "optimize";
  if (standing.edits === "locks") return [again, "check", ...undo];
  if (standing.edits) return ["check", again, ...undo];
  if (standing.inputsChanged) return [again, "check"];
  if (plan.status === "optimal") return ["optimizeAgain"];
  return [plan.bound === null ? again : "keepImproving"];
}

/** The primary step comes first. */
export function nextSteps(state: State): NextStep[] {
  const { snapshot, run, files } = state;
  if (run) return ["stop"];
  if (state.setup.isOpen) return ["setUp", snapshot?.input.canRun ? "optimize" : "closeSetup"];
  const steps = planningSteps(state);
  if (snapshot?.standing.isUnsaved && !snapshot.standing.edits && !snapshot.deadEnd) return ["write", ...steps];
  if (!files?.isChanged) return steps;
  // A template cannot be run, and is there to be taken away.
  if (files.names.length === 0 && !snapshot?.input.canRun) return ["download"];
  return snapshot?.plan && steps.length === 1 ? ["download", ...steps] : [...steps, "download"];
}
