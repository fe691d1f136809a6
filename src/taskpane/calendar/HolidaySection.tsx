import { Button, Field } from "@fluentui/react-components";
import { useEffect, useMemo, useState, type ReactElement } from "react";
import { countryOptions } from "../common/country-options";
import { Notice } from "../common/Notice";
import { Picker, type Option } from "../common/Picker";
import { Section } from "../common/Section";
import { Stack } from "../common/Stack";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";
import type { HolidayChoices } from "./tasks";
import { useCalendarJob } from "./use-calendar-job";

export function HolidaySection({ reps }: { reps: Option<string>[] }): ReactElement {
  const text = useMessages("calendar");
  const { runTask } = useApp();
  const { language, isBusy } = usePane();
  const [run, outcome] = useCalendarJob();
  const [chosen, setChosen] = useState<{ country?: string; region?: string }>({});
  const [rep, setRep] = useState<string>();
  const [choices, setChoices] = useState<HolidayChoices>();
  const [error, setError] = useState<string>();
  useEffect(() => {
    runTask("holidayChoices", chosen.country).then(setChoices, ({ message }: Error) => setError(message));
  }, [runTask, chosen.country]);
  const countries = useMemo(() => countryOptions(choices?.countries ?? [], language), [choices, language]);
  const country = chosen.country ?? choices?.country;
  const regions = choices?.country === country ? (choices?.regions ?? []) : [];

  return (
    <Section title={text.holidays}>
      <Field label={text.country}>
        <Picker
          options={[[undefined, choices ? text.choose : text.working], ...countries]}
          value={choices && country}
          onChange={(code) => setChosen({ country: code })}
        />
      </Field>
      {regions.length > 0 && (
        <Field label={text.region}>
          <Picker
            options={[[undefined, text.nationwide], ...regions.map(({ code, name }): Option<string> => [code, name])]}
            value={chosen.region}
            onChange={(region) => setChosen({ ...chosen, region })}
          />
        </Field>
      )}
      {reps.length > 1 && (
        <Field label={text.forWhom}>
          <Picker options={[[undefined, text.everyone], ...reps]} value={rep} onChange={setRep} />
        </Field>
      )}
      <Stack row>
        <Button
          disabledFocusable={isBusy || !country}
          onClick={() => void run({ job: "holidays", country, region: chosen.region, reps: rep ? [rep] : undefined })}
        >
          {text.addHolidays}
        </Button>
      </Stack>
      {error && !choices && <Notice intent="error">{error}</Notice>}
      {outcome}
    </Section>
  );
}
