import type { ReactElement } from "react";
import { SETTINGS, type SettingKey } from "../../sheets/read/catalogue";
import { FormRow } from "../common/FormRow";
import { ValueInput } from "../data/ValueInput";
import { useApp } from "../state/app-context";
import { usePane } from "../state/pane-context";
import type { InputView } from "../worker/views";

/** One setting, with the value that will count. */
export function SettingInput({ setting, input }: { setting: SettingKey; input: InputView }): ReactElement {
  const { commands } = useApp();
  const { language } = usePane();
  const { header, help } = SETTINGS[setting];
  const used = input.settings.find(({ key }) => key === setting)?.value;
  return (
    <FormRow label={header[language]} help={help[language]}>
      <ValueInput
        label={header[language]}
        value={used?.toLocaleString(language, { useGrouping: false })}
        onApply={(value) => commands.choose({ kind: "setting", key: setting, value })}
      />
    </FormRow>
  );
}
