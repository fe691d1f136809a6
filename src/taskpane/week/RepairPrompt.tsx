import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import type { WeekEvent } from "../../job/replan/events";
import { Hint } from "../common/Hint";
import { Notice } from "../common/Notice";
import { Prompt } from "../common/Prompt";
import { Stack } from "../common/Stack";
import { TaskProgress } from "../common/TaskProgress";
import { useFormat } from "../common/use-format";
import { useApp } from "../state/app-context";
import { useMessages } from "../state/pane-context";
import { useTask } from "../state/use-task";
import type { PlanView } from "../worker/views";
import { DateField } from "./DateField";
import { RepChangeList } from "./RepChangeList";
import type { RepairView } from "./tasks";
import type { WeekView } from "./week-view";

const useStyles = makeStyles({
  figures: typographyStyles.caption1,
  list: { margin: 0, paddingInlineStart: tokens.spacingHorizontalL },
});

export interface EventProps {
  plan: PlanView;
  week: WeekView;
  onClose: () => void;
}

interface Props extends EventProps {
  title: string;
  /** Absent until the form is complete. */
  event?: WeekEvent;
  from: string;
  onFrom: (from: string) => void;
  children: ReactNode;
}

function Preview({ plan, repair }: { plan: PlanView; repair: RepairView }): ReactElement {
  const styles = useStyles();
  const text = useMessages("week");
  const { number, money } = useFormat(plan);
  const { sentences, givenUp, changes, visits, margin } = repair;
  const figures = [
    text.visitsMoved(number(visits[0]), number(visits[1])),
    margin && text.marginMoved(money(margin[0]), money(margin[1])),
  ];
  return (
    <Stack gap="m">
      {givenUp.length > 0 && (
        <Notice intent="warning" title={text.givenUp}>
          <ul className={styles.list}>
            {givenUp.map((line) => (
              <li key={line}>{line}</li>
            ))}
          </ul>
        </Notice>
      )}
      <div className={styles.figures} role="status">
        {figures.filter(Boolean).join(" ")}
      </div>
      <RepChangeList changes={changes} />
      <Hint>{sentences.join(" ")}</Hint>
    </Stack>
  );
}

/** Asks what has happened, and then shows the repaired plan. Nothing is written before "Apply". */
export function RepairPrompt({ title, plan, week, event, from, onFrom, onClose, children }: Props): ReactElement {
  const text = useMessages("week");
  const { commands, dispatch } = useApp();
  const task = useTask("findRepair");
  const [repair, setRepair] = useState<RepairView>();
  function apply(): void {
    dispatch({ type: "tabChosen", tab: "plan" });
    void commands.applyRepair();
  }
  const find = (): void => void (event && !task.isRunning && task.start({ event, from }).then(setRepair));
  const confirm = repair
    ? { label: text.apply, onConfirm: apply }
    : { label: text.repair, onConfirm: find, staysOpen: true, isBlocked: !event || task.isRunning };
  return (
    <Prompt title={title} confirm={confirm} onClose={onClose}>
      {repair ? (
        <Preview plan={plan} repair={repair} />
      ) : task.isRunning ? (
        <TaskProgress label={text.repairing} />
      ) : (
        <Stack gap="m">
          {task.error && <Notice intent="error">{task.error}</Notice>}
          {children}
          <DateField
            label={text.from}
            hint={text.fromHint}
            type="datetime-local"
            value={from}
            min={`${week.weekOf}T00:00`}
            max={week.end}
            onChange={onFrom}
          />
        </Stack>
      )}
    </Prompt>
  );
}
