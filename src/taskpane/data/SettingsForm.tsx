import type { ReactElement } from "react";
import { SETTINGS, type SettingKey } from "../../sheets/read/catalogue";
import type { UsedSetting } from "../../sheets/read/reading";
import { Hint } from "../common/Hint";
import { Stack } from "../common/Stack";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";
import { FormRow } from "../common/FormRow";
import { ValueInput } from "./ValueInput";

const ALWAYS_OFFERED: SettingKey[] = ["weekOf", "timeLimit"];

export function SettingsForm({ settings }: { settings: UsedSetting[] }): ReactElement {
  const text = useMessages("data");
  const { commands } = useApp();
  const { language } = usePane();
  const unset = ALWAYS_OFFERED.filter((key) => !settings.some((each) => each.key === key)).map((key): UsedSetting => ({
    key,
    label: SETTINGS[key].header[language],
    value: "",
    isDefault: true,
  }));
  return (
    <Stack>
      {[...settings, ...unset].map(({ key, label, value, isDefault }) => {
        const shown = value.toLocaleString(language, { useGrouping: false, maximumFractionDigits: 6 });
        return (
          <FormRow key={key} label={label} help={SETTINGS[key].help[language]}>
            <ValueInput
              label={label}
              value={isDefault ? undefined : shown}
              placeholder={isDefault ? shown : undefined}
              onApply={(typed) => commands.choose({ kind: "setting", key, value: typed })}
            />
          </FormRow>
        );
      })}
      <Hint>{text.settingsHint}</Hint>
    </Stack>
  );
}
