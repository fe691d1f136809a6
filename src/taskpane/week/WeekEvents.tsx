import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { CalendarAdd20Regular, CalendarCancel20Regular, PersonClock20Regular } from "@fluentui/react-icons";
import { useState, type ReactElement } from "react";
import { TEXTS } from "../../i18n/texts";
import { localDate } from "../../sheets/dates";
import { Disclosure } from "../common/Disclosure";
import { Hint } from "../common/Hint";
import { Stack } from "../common/Stack";
import { comingMonday } from "../common/mondays";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";
import type { PlanView } from "../worker/views";
import { AppointmentPrompt } from "./AppointmentPrompt";
import { AwayPrompt } from "./AwayPrompt";
import { MissedPrompt } from "./MissedPrompt";
import { MomentLine } from "./MomentLine";
import { momentLabel } from "./times";
import type { WeekView } from "./week-view";

const useStyles = makeStyles({
  event: { justifyContent: "flex-start", textAlign: "left", fontWeight: tokens.fontWeightRegular },
});

const EVENTS = [
  { name: "away", Icon: PersonClock20Regular, Dialog: AwayPrompt },
  { name: "appointment", Icon: CalendarAdd20Regular, Dialog: AppointmentPrompt },
  { name: "missed", Icon: CalendarCancel20Regular, Dialog: MissedPrompt },
] as const;

/** What happens carries a date, so the plan needs one first. */
function WeekMissing(): ReactElement {
  const text = useMessages("week");
  const { commands } = useApp();
  const { language, isBusy } = usePane();
  const [monday] = useState(() => comingMonday(localDate()));
  return (
    <Stack>
      <Hint>{text.needsWeek}</Hint>
      <Button
        disabledFocusable={isBusy}
        onClick={() => void commands.choose({ kind: "setting", key: "weekOf", value: monday })}
      >
        {text.setWeek(momentLabel(`${monday}T00:00`, TEXTS[language].format.locale))}
      </Button>
    </Stack>
  );
}

/** The three things that happen to a plan while it is in use. */
export function WeekEvents({ plan, week, isLive }: { plan: PlanView; week?: WeekView; isLive: boolean }): ReactElement {
  const styles = useStyles();
  const text = useMessages("week");
  const { isBusy } = usePane();
  const [open, setOpen] = useState<(typeof EVENTS)[number]>();
  return (
    <Disclosure title={text.title} isOpenAtFirst={isLive}>
      {week ? (
        <Stack gap="xs">
          {EVENTS.map((event) => (
            <Button
              key={event.name}
              className={styles.event}
              icon={<event.Icon />}
              disabledFocusable={isBusy}
              onClick={() => setOpen(event)}
            >
              {text[event.name]}
            </Button>
          ))}
          <MomentLine week={week} />
          {open && <open.Dialog plan={plan} week={week} onClose={() => setOpen(undefined)} />}
        </Stack>
      ) : (
        <WeekMissing />
      )}
    </Disclosure>
  );
}
