import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Hint } from "../common/Hint";
import { LineList } from "../common/LineList";
import type { Option } from "../common/Picker";
import { Stack } from "../common/Stack";
import { useMessages, usePane } from "../state/pane-context";
import type { InputView } from "../worker/views";
import { HolidaySection } from "./HolidaySection";
import { ImportSection } from "./ImportSection";
import { useCalendarJob } from "./use-calendar-job";

export function CalendarPanel({ calendar }: Pick<InputView, "calendar">): ReactElement {
  const text = useMessages("calendar");
  const { isBusy } = usePane();
  const [run, outcome] = useCalendarJob();
  const reps = calendar.reps.map(({ id, name }): Option<string> => [id, name ?? id]);
  return (
    <Stack gap="l">
      <Stack>
        <Hint>{text.about}</Hint>
        {calendar.entries.length > 0 && <LineList lines={calendar.entries} first={5} />}
        {!calendar.hasSheet && (
          <Stack row>
            <Button disabledFocusable={isBusy} onClick={() => void run({ job: "sheet" })}>
              {text.addSheet}
            </Button>
          </Stack>
        )}
        {outcome}
      </Stack>
      <HolidaySection reps={reps} />
      <ImportSection reps={reps} />
    </Stack>
  );
}
