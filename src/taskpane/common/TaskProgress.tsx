import { Button, makeStyles, ProgressBar, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useMessages } from "../state/pane-context";
import { Hint } from "./Hint";
import { Stack } from "./Stack";

const useStyles = makeStyles({
  root: { display: "grid", gridTemplateColumns: "1fr auto", alignItems: "center", gap: tokens.spacingHorizontalM },
});

interface Props {
  label: string;
  /** From 0 to 1; absent where the end is not known. */
  value?: number;
  onStop?: () => void;
}

export function TaskProgress({ label, value, onStop }: Props): ReactElement {
  const text = useMessages("common");
  return (
    <div className={useStyles().root}>
      <Stack gap="xs">
        <Hint>{label}</Hint>
        <ProgressBar aria-label={label} value={value === undefined ? undefined : Math.min(1, value)} />
      </Stack>
      {onStop && <Button onClick={onStop}>{text.stop}</Button>}
    </div>
  );
}
