import { Field } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { contentsOf, FileButton } from "../common/FileButton";
import { Hint } from "../common/Hint";
import { Picker, type Option } from "../common/Picker";
import { Section } from "../common/Section";
import { Stack } from "../common/Stack";
import { useMessages, usePane } from "../state/pane-context";
import { useCalendarJob } from "./use-calendar-job";

export function ImportSection({ reps }: { reps: Option<string>[] }): ReactElement {
  const text = useMessages("calendar");
  const { isBusy } = usePane();
  const [run, outcome] = useCalendarJob();
  const [rep, setRep] = useState<string>();
  const [timeZone, setTimeZone] = useState<string>();
  const zones = useMemo(() => Intl.supportedValuesOf("timeZone").map((zone): Option<string> => [zone, zone]), []);
  async function take(picked: File[]): Promise<void> {
    const files = await contentsOf(picked);
    await run({ job: "import", files, rep, timeZone });
  }
  return (
    <Section title={text.importTitle}>
      <Hint>{text.importHint}</Hint>
      {reps.length > 1 && (
        <Field label={text.rep}>
          <Picker options={[[undefined, text.byFileName], ...reps]} value={rep} onChange={setRep} />
        </Field>
      )}
      <Field label={text.timeZone}>
        <Picker options={[[undefined, text.automatic], ...zones]} value={timeZone} onChange={setTimeZone} />
      </Field>
      <Stack row>
        <FileButton
          accept=".ics,.ical,.ifb,text/calendar"
          multiple
          disabled={isBusy}
          onFiles={(files) => void take(files)}
        >
          {text.importFiles}
        </FileButton>
      </Stack>
      {outcome}
    </Section>
  );
}
