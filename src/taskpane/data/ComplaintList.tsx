import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { ErrorCircle16Filled, Warning16Filled } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { CellLink } from "../common/CellLink";
import { Hint } from "../common/Hint";
import { LineList } from "../common/LineList";
import { ShortList } from "../common/ShortList";
import { Stack } from "../common/Stack";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";
import type { Complaint, InputView } from "../worker/views";
import { takesOneValue } from "./choices";
import { MissingColumn } from "./MissingColumn";

const useStyles = makeStyles({
  item: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "16px minmax(0, 1fr)",
    gap: tokens.spacingHorizontalS,
    paddingBottom: tokens.spacingVerticalXS,
  },
  error: { color: tokens.colorStatusDangerForeground1 },
  warning: { color: tokens.colorStatusWarningForeground3 },
  fix: { alignSelf: "flex-start" },
});

interface Props {
  complaints: Complaint[];
  tables?: InputView["tables"];
  first: number;
}

/** Each with its cell, its cause and its remedy, and a way to settle it here where there is one. */
export function ComplaintList({ complaints, tables, first }: Props): ReactElement {
  const styles = useStyles();
  const text = useMessages("data");
  const { commands } = useApp();
  const { isBusy } = usePane();
  function render({ severity, code, cell, cause, remedy, fix, column, alike }: Complaint): ReactElement {
    const Icon = severity === "error" ? ErrorCircle16Filled : Warning16Filled;
    const table = code === "missingColumn" && column && tables?.[column.table];
    return (
      <div className={styles.item}>
        <Icon className={styles[severity]} aria-label={text[severity]} />
        <Stack gap="xs">
          <div>
            {cell && (
              <div>
                <CellLink cell={cell} />
              </div>
            )}
            {cause}
            <Hint>{table && takesOneValue(column.field) ? text.supplyColumn : remedy}</Hint>
          </div>
          {alike && <LineList lines={alike.map(({ cell, cause }) => ({ cell, text: cause }))} first={0} />}
          {fix && (
            <Button
              size="small"
              className={styles.fix}
              disabledFocusable={isBusy}
              onClick={() => void commands.choose(fix.choice)}
            >
              {fix.label}
            </Button>
          )}
          {table && (
            <MissingColumn key={column.table + column.field} kind={column.table} field={column.field} table={table} />
          )}
        </Stack>
      </div>
    );
  }
  return <ShortList items={complaints} first={first} render={render} />;
}
