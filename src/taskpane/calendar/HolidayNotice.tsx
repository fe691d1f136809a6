import { Button } from "@fluentui/react-components";
import { useEffect, useState, type ReactElement } from "react";
import { Notice } from "../common/Notice";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";
import type { InputView } from "../worker/views";
import { useCalendarJob } from "./use-calendar-job";

/** The holidays' library is large, so the pane first shows all else. */
const DELAY_MS = 300;

/** Points out a public holiday that is planned as a working day. */
export function HolidayNotice({ input }: { input: InputView }): ReactElement {
  const text = useMessages("calendar");
  const { runTask, commands } = useApp();
  const { isBusy } = usePane();
  const [run, outcome] = useCalendarJob();
  const [sentences, setSentences] = useState<string[]>([]);
  const mayHaveAny = input.canRun && input.weekOf !== undefined;
  useEffect(() => {
    if (!mayHaveAny) return undefined;
    let isCurrent = true;
    const show = (found: string[]): unknown => isCurrent && setSentences(found);
    // Without a connection the library may not load, which is no reason for an alarm.
    const timer = setTimeout(() => void runTask("holidaysInPlan", undefined).then(show, () => show([])), DELAY_MS);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [runTask, input, mayHaveAny]);

  const actions = (
    <>
      <Button size="small" disabledFocusable={isBusy} onClick={() => void run({ job: "holidays" })}>
        {text.addHolidays}
      </Button>
      <Button
        size="small"
        disabledFocusable={isBusy}
        onClick={() => void commands.choose({ kind: "setting", key: "holidayWarning", value: text.no })}
      >
        {text.workOnHolidays}
      </Button>
    </>
  );
  return (
    <>
      {mayHaveAny && sentences.length > 0 && (
        <Notice intent="warning" actions={actions}>
          {sentences.join(" ")}
        </Notice>
      )}
      {outcome}
    </>
  );
}
