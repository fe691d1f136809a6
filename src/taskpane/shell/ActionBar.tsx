import { Button, makeStyles, Spinner, tokens } from "@fluentui/react-components";
import type { MouseEvent, ReactElement } from "react";
import { useApp } from "../state/app-context";
import type { Commands } from "../state/commands";
import { useMessages, usePane } from "../state/pane-context";
import type { State } from "../state/state";
import { nextSteps, type NextStep } from "./next-steps";
import { PendingEdits } from "./PendingEdits";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalS,
    paddingBlock: tokens.spacingVerticalM,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  primary: { minHeight: "36px" },
  others: { display: "flex", flexWrap: "wrap", gap: tokens.spacingHorizontalS, "& > button": { flexGrow: 1 } },
});

function take(step: NextStep, commands: Commands, { snapshot }: State): unknown {
  switch (step) {
    case "stop":
    case "check":
    case "readAgain":
    case "download":
    case "setUp":
      return commands[step]();
    case "openSetup":
    case "closeSetup":
      return commands.showSetup(step === "openSetup");
    case "write":
      return commands.save();
    case "undo":
      return commands.edit("undo");
    case "skipFaultyRows":
      return commands.optimize({ skipFaultyRows: true });
    default:
      // To improve a plan that gives demands up, the run must be free to do so too.
      return commands.optimize({
        giveUp: step === "giveUp" || (step === "keepImproving" && !!snapshot?.plan?.givenUp.length),
      });
  }
}

/** The primary action is always the same button, so that the keyboard's focus stays on it. */
export function ActionBar({ state }: { state: State }): ReactElement {
  const styles = useStyles();
  const text = useMessages("shell");
  const { commands } = useApp();
  const { isBusy } = usePane();
  const { snapshot, run, activity } = state;
  const [primary, ...others] = nextSteps(state);
  const waitingFor = run ? run.isStopping && text.stopping : activity && activity !== "running" && text.busy[activity];
  const isBlocked = (step: NextStep): boolean =>
    run ? run.isStopping : isBusy || (step === "optimize" && snapshot?.input.canRun === false);
  // The second half of a double click would hit whatever the button has become.
  const onClick = (step: NextStep) => (event: MouseEvent) =>
    void (event.detail > 1 && step !== "undo" ? undefined : take(step, commands, state));
  const edits = !activity && snapshot?.standing.edits;
  return (
    <footer className={styles.bar}>
      {edits && <PendingEdits edits={edits} plan={snapshot.plan} />}
      <Button
        className={styles.primary}
        appearance={run ? "secondary" : "primary"}
        icon={waitingFor ? <Spinner size="extra-tiny" aria-hidden /> : undefined}
        disabledFocusable={isBlocked(primary)}
        onClick={onClick(primary)}
      >
        {waitingFor || text[primary]}
      </Button>
      {others.length > 0 && !activity && (
        <div className={styles.others}>
          {others.map((step) => (
            <Button key={step} size="small" disabledFocusable={isBlocked(step)} onClick={onClick(step)}>
              {text[step]}
            </Button>
          ))}
        </div>
      )}
    </footer>
  );
}
