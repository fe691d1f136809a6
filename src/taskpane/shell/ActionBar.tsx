import { Button, makeStyles, Spinner, tokens } from "@fluentui/react-components";
import type { MouseEvent, ReactElement } from "react";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";
import type { State } from "../state/state";
import { nextSteps, type NextStep } from "./next-steps";
import { PendingEdits } from "./PendingEdits";

const useStyles = makeStyles({
  bar: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalSNudge,
    paddingBlock: tokens.spacingVerticalMNudge,
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  primary: { minHeight: "36px" },
  others: {
    display: "flex",
    flexWrap: "wrap",
    marginBottom: `calc(-1 * ${tokens.spacingVerticalXS})`,
    "& > button": { flexGrow: 1, paddingInline: tokens.spacingHorizontalXS },
    "& > button:not([aria-disabled=true])": { color: tokens.colorBrandForegroundLink },
  },
});

function take(step: NextStep, { commands, dispatch }: ReturnType<typeof useApp>, { snapshot }: State): unknown {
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
    case "findCoordinates":
      return dispatch({ type: "asked", errand: "locate" });
    case "showProblem":
    case "fillIn":
      return commands.select(snapshot!.input.issues.find(({ severity, cell }) => severity === "error" && cell)!.cell!);
    case "openMended":
      return document.querySelector<HTMLElement>("header input[type=file]")?.click();
    case "write":
      return commands.save();
    case "undo":
      return commands.edit("undo");
    case "handOut":
      return commands.showDialog({ kind: "handOut" });
    case "nextWeek":
    case "recordLate":
      return commands.askAboutWeek(step === "recordLate");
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
  const app = useApp();
  const { isBusy } = usePane();
  const { snapshot, run, activity, setup } = state;
  const [primary, ...others] = nextSteps(state);
  // The set-up's view still shows its last answer while it works out the next.
  const work = activity ?? (setup.isOpen && isBusy ? "reading" : undefined);
  const waitingFor = run ? run.isStopping && text.stopping : work && work !== "running" && text.busy[work];
  // The set-up's view loads later than its buttons, and nothing may be accepted unseen.
  const isBlocked = run ? run.isStopping : isBusy || (!!setup.isOpen && !setup.request);
  // The second half of a double click would hit whatever the button has become.
  const onClick = (step: NextStep) => (event: MouseEvent) =>
    void (event.detail > 1 && step !== "undo" ? undefined : take(step, app, state));
  const edits = !activity && snapshot?.standing.edits;
  return (
    <footer className={styles.bar}>
      {edits && <PendingEdits edits={edits} plan={snapshot.plan} />}
      <Button
        className={styles.primary}
        appearance={run ? "secondary" : "primary"}
        icon={waitingFor ? <Spinner size="extra-tiny" aria-hidden /> : undefined}
        disabledFocusable={isBlocked}
        onClick={onClick(primary)}
      >
        {waitingFor || text[primary]}
      </Button>
      {others.length > 0 && !activity && (
        <div className={styles.others}>
          {others.map((step) => (
            <Button
              key={step}
              size="small"
              appearance="subtle"
              disabledFocusable={isBlocked && step !== "closeSetup"}
              onClick={onClick(step)}
            >
              {text[step]}
            </Button>
          ))}
        </div>
      )}
    </footer>
  );
}
