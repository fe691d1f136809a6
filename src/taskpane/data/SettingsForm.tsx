import type { ReactElement } from "react";
import type { SettingKey } from "../../sheets/read/catalogue";
import type { UsedSetting } from "../../sheets/read/reading";
import { Hint } from "../common/Hint";
import { Stack } from "../common/Stack";
import { useMessages } from "../state/pane-context";
import { SettingField } from "./SettingField";

const ALWAYS_OFFERED: SettingKey[] = ["weekOf", "timeLimit"];

export function SettingsForm({ settings }: { settings: UsedSetting[] }): ReactElement {
  const text = useMessages("data");
  const keys = new Set([...settings.map(({ key }) => key), ...ALWAYS_OFFERED]);
  return (
    <Stack>
      {[...keys].map((key) => (
        <SettingField key={key} setting={key} used={settings.find((each) => each.key === key)} />
      ))}
      <Hint>{text.settingsHint}</Hint>
    </Stack>
  );
}
