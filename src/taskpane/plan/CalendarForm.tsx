import { Button, Input, makeStyles } from "@fluentui/react-components";
import { CalendarArrowDown20Regular } from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import { saveFile } from "../../excel/outside";
import { dateText, localTime } from "../../sheets/results/dates";
import { FormRow } from "../common/FormRow";
import { Hint } from "../common/Hint";
import { Notice } from "../common/Notice";
import { Picker, type Option } from "../common/Picker";
import { Stack } from "../common/Stack";
import { useMessages, usePane } from "../state/pane-context";
import { useTask } from "../state/use-task";
import type { PlanView } from "../worker/views";
import { comingMonday, mondayOf } from "./mondays";

const useStyles = makeStyles({ date: { minWidth: 0 } });

/** `weekOf` is the workbook's. Due dates and appointments depend on it, so where it is known it is not offered for change. */
export function CalendarForm({ plan, weekOf }: { plan: PlanView; weekOf?: string }): ReactElement {
  const styles = useStyles();
  const text = useMessages("plan");
  const { allReps } = useMessages("common");
  const { language, isBusy, refresh } = usePane();
  const task = useTask("calendars");
  const [date, setDate] = useState(() => comingMonday(localTime(new Date()).slice(0, 10)));
  const [chosenRep, setRep] = useState<string>();
  const [notNoted, setNotNoted] = useState<string>();
  const monday = weekOf ?? mondayOf(date);
  const reps = plan.reps.map(({ id, name }): Option<string | undefined> => [id, name]);
  const rep = plan.reps.find(({ id }) => id === chosenRep)?.id;

  async function save(): Promise<void> {
    const file = monday && (await task.start({ weekOf: monday, rep }));
    if (!file) return;
    saveFile(file.name, file.bytes, file.type);
    setNotNoted(file.notNoted);
    refresh();
  }
  return (
    <Stack>
      <FormRow label={text.calendarFor}>
        <Picker
          size="small"
          aria-label={text.calendarFor}
          options={[[undefined, allReps], ...reps]}
          value={rep}
          onChange={setRep}
        />
      </FormRow>
      {!weekOf && (
        <FormRow label={text.weekOf}>
          <Input
            className={styles.date}
            type="date"
            size="small"
            aria-label={text.weekOf}
            value={date}
            onChange={(_, { value }) => setDate(value)}
          />
        </FormRow>
      )}
      <Stack row>
        <Button icon={<CalendarArrowDown20Regular />} disabledFocusable={isBusy || !monday} onClick={() => void save()}>
          {text.saveCalendars}
        </Button>
      </Stack>
      {task.error && <Notice intent="error">{task.error}</Notice>}
      {notNoted && <Notice intent="warning">{`${text.notNoted} ${notNoted}`}</Notice>}
      <Hint>
        {monday && text.startsOn(dateText(new Date(monday), language))} {text.calendarHint}
      </Hint>
    </Stack>
  );
}
