import { makeStyles, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { SETTINGS } from "../../sheets/read/catalogue";
import type { SettingChoice } from "../../sheets/setup/recommended";
import { Hint } from "../common/Hint";
import { Stack } from "../common/Stack";
import { usePane } from "../state/pane-context";

const useStyles = makeStyles({ list: typographyStyles.caption1 });

/** Rows of Settings, each with what it means. */
export function SettingList({ settings }: { settings: SettingChoice[] }): ReactElement {
  const { language } = usePane();
  return (
    <Stack gap="xs" className={useStyles().list}>
      {settings.map(({ key, value }) => (
        <div key={key}>
          {SETTINGS[key].header[language]}: {value.toLocaleString(language)}
          <Hint>{SETTINGS[key].help[language]}</Hint>
        </div>
      ))}
    </Stack>
  );
}
