import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { TEXTS } from "../../i18n/texts";
import { Hint } from "../common/Hint";
import { Section } from "../common/Section";
import { Stack } from "../common/Stack";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";

export function HolidaysStep({ proposal }: { proposal: string }): ReactElement {
  const text = useMessages("setup");
  const { commands } = useApp();
  const { language, isBusy } = usePane();
  const decline = (): void =>
    void commands.choose({ kind: "setting", key: "holidayWarning", value: TEXTS[language].reading.no });
  return (
    <Section title={text.holidays}>
      <Hint>{proposal}</Hint>
      <Stack row>
        <Button size="small" disabledFocusable={isBusy} onClick={decline}>
          {text.noHolidays}
        </Button>
      </Stack>
    </Section>
  );
}
