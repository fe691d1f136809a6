import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { dateText } from "../../sheets/dates";
import { Figures } from "../common/Figures";
import { Hint } from "../common/Hint";
import { Stack } from "../common/Stack";
import { ProofLine } from "../plan/ProofLine";
import { useMessages, usePane } from "../state/pane-context";
import type { Snapshot } from "../worker/views";
import { later } from "./later";

const TakeBack = later("TakeBack");

const useStyles = makeStyles({
  top: { display: "flex", alignItems: "center", gap: tokens.spacingHorizontalXS, minHeight: "24px" },
  title: { ...typographyStyles.subtitle2, flexGrow: 1, margin: 0 },
  state: { flexShrink: 0 },
});

/** Which week this is, and how it stands. */
export function WeekHeader({ snapshot: { input, plan, weeks, standing } }: { snapshot: Snapshot }): ReactElement {
  const styles = useStyles();
  const text = useMessages("shell");
  const { language } = usePane();
  const count = Math.ceil((input.days ?? 7) / 7);
  const monday = input.weekOf && dateText(new Date(input.weekOf), language);
  return (
    <Stack gap="xs">
      <div className={styles.top}>
        <h2 className={styles.title}>{monday ? text.weeksFrom(count, monday) : text.weeks(count)}</h2>
        {standing.isHandedOut && (
          <span className={styles.state}>
            <Hint>{text.handedOut}</Hint>
          </span>
        )}
        {weeks?.canTakeBack && <TakeBack replacesPlan={!weeks.carried} />}
      </div>
      {plan && <Figures account={plan.account} overdue={plan.coverage?.overdue} units={plan} />}
      {plan && <ProofLine plan={plan} />}
      {weeks?.carried && (
        <Hint>
          {text.notPlanned} {weeks.carried.locks > 0 && text.keepsLocks(weeks.carried.locks.toLocaleString(language))}
        </Hint>
      )}
    </Stack>
  );
}
