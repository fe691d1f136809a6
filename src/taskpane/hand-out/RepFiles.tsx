import { Input, makeStyles } from "@fluentui/react-components";
import { CalendarArrowDown24Regular, Phone24Regular } from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import { saveFile } from "../../excel/outside";
import { dateText, localDate } from "../../sheets/dates";
import { FormRow } from "../common/FormRow";
import { Hint } from "../common/Hint";
import { Notice } from "../common/Notice";
import { Picker, type Option } from "../common/Picker";
import { Stack } from "../common/Stack";
import { TaskCard } from "../common/TaskCard";
import { comingMonday, mondayOf } from "../common/mondays";
import { useMessages, usePane } from "../state/pane-context";
import { useTask } from "../state/use-task";
import type { ResultOf } from "../worker/tasks";
import type { InputView, PlanView } from "../worker/views";

const useStyles = makeStyles({ date: { minWidth: 0 } });

/** Calendar files and phone pages. Due dates depend on the workbook's week, so where it is known it cannot be changed here. */
export function RepFiles({ plan, input: { weekOf, timeZone } }: { plan: PlanView; input: InputView }): ReactElement {
  const styles = useStyles();
  const text = useMessages("handOut");
  const { allReps } = useMessages("common");
  const { language, isBusy, refresh } = usePane();
  const [calendars, pages] = [useTask("calendars"), useTask("pages")];
  const [date, setDate] = useState(() => comingMonday(localDate()));
  const [chosenRep, setRep] = useState<string>();
  const [saved, setSaved] = useState<Pick<ResultOf<"calendars">, "zones" | "notNoted"> & { timeZone?: string }>();
  const monday = weekOf ?? mondayOf(date);
  const reps = plan.reps.map(({ id, name }): Option<string | undefined> => [id, name]);
  const rep = plan.reps.find(({ id }) => id === chosenRep)?.id;

  async function saveCalendars(): Promise<void> {
    setSaved(undefined);
    const file = monday && (await calendars.start({ weekOf: monday, rep }));
    if (!file) return;
    saveFile(file.name, file.bytes, file.type);
    setSaved({ zones: file.zones, notNoted: file.notNoted, timeZone });
    refresh();
  }
  async function savePages(): Promise<void> {
    const file = monday && (await pages.start({ weekOf: monday, rep }));
    if (file) saveFile(file.name, file.bytes, file.type);
  }
  const isBlocked = isBusy || !monday;
  return (
    <Stack>
      <TaskCard
        title={text.savePages}
        about={text.pagesHint}
        icon={<Phone24Regular />}
        isBlocked={isBlocked}
        onClick={savePages}
      />
      {pages.error && <Notice intent="error">{pages.error}</Notice>}
      <TaskCard
        title={text.saveCalendars}
        about={text.calendarHint}
        icon={<CalendarArrowDown24Regular />}
        isBlocked={isBlocked}
        onClick={saveCalendars}
      />
      {calendars.error && <Notice intent="error">{calendars.error}</Notice>}
      {saved && saved.timeZone === timeZone && (
        <Notice intent={saved.zones.doubts.length > 0 ? "warning" : "success"}>
          {[saved.zones.note, ...saved.zones.doubts].join(" ")}
        </Notice>
      )}
      {saved?.notNoted && <Notice intent="warning">{`${text.notNoted} ${saved.notNoted}`}</Notice>}
      <FormRow label={text.filesFor}>
        <Picker
          size="small"
          aria-label={text.filesFor}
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
      {!weekOf && monday && <Hint>{text.startsOn(dateText(new Date(monday), language))}</Hint>}
    </Stack>
  );
}
