import type { ReactElement } from "react";
import { TEXTS } from "../../i18n/texts";
import { SETTINGS, type SettingKey } from "../../sheets/read/catalogue";
import type { UsedSetting } from "../../sheets/read/reading";
import { FormRow } from "../common/FormRow";
import { Picker, type Option } from "../common/Picker";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";
import { ValueInput } from "./ValueInput";

interface Props {
  setting: SettingKey;
  /** Absent where the setting has no value. */
  used?: Pick<UsedSetting, "value" | "isDefault">;
}

/** One setting with the value that counts: a dropdown where it is one of a few words, and otherwise a field. */
export function SettingField({ setting, used }: Props): ReactElement {
  const { commands } = useApp();
  const { language } = usePane();
  const labels = useMessages("setup").planBy;
  const { yes, no, planBy } = TEXTS[language].reading;
  const label = SETTINGS[setting].header[language];
  const shown = used?.value.toLocaleString(language, { useGrouping: false, maximumFractionDigits: 6 });
  const choose = (value: string | undefined): Promise<void> =>
    commands.choose({ kind: "setting", key: setting, value });
  const words =
    setting === "planBy"
      ? Object.entries(planBy).map(([key, word]): Option<string> => [word, labels[key as keyof typeof planBy]])
      : [yes, no].map((word): Option<string> => [word, word]);
  return (
    <FormRow label={label} help={SETTINGS[setting].help[language]}>
      {words.some(([word]) => word === shown) ? (
        <Picker
          isDeliberate
          size="small"
          aria-label={label}
          options={words}
          value={shown!}
          onChange={(word) => void choose(word)}
        />
      ) : (
        <ValueInput
          label={label}
          value={used?.isDefault ? undefined : shown}
          placeholder={used?.isDefault ? shown : undefined}
          onApply={choose}
        />
      )}
    </FormRow>
  );
}
