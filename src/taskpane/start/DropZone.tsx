import { makeStyles, tokens } from "@fluentui/react-components";
import { DocumentArrowUp24Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { FileButton } from "../common/FileButton";
import { Hint } from "../common/Hint";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";

export const ACCEPTED_FILES = ".xlsx,.xlsm,.csv,.tsv,.txt";

const useStyles = makeStyles({
  zone: {
    display: "flex",
    flexDirection: "column",
    alignItems: "center",
    gap: tokens.spacingVerticalM,
    padding: `${tokens.spacingVerticalXXL} ${tokens.spacingHorizontalL}`,
    border: `1px dashed ${tokens.colorNeutralStrokeAccessible}`,
    borderRadius: tokens.borderRadiusXLarge,
    backgroundColor: tokens.colorNeutralBackground2,
    textAlign: "center",
  },
  icon: { color: tokens.colorBrandForeground1 },
});

/** The invitation. The drop itself is taken by the whole page. */
export function DropZone(): ReactElement {
  const styles = useStyles();
  const text = useMessages("start");
  const { commands } = useApp();
  const { isBusy } = usePane();
  return (
    <div className={styles.zone}>
      <DocumentArrowUp24Regular className={styles.icon} />
      {text.drop}
      <FileButton
        appearance="primary"
        multiple
        accept={ACCEPTED_FILES}
        disabled={isBusy}
        onFiles={(files) => void commands.open(files)}
      >
        {text.choose}
      </FileButton>
      <Hint>{text.private}</Hint>
    </div>
  );
}
