import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatFor } from "../../i18n/format";
import { Hint } from "../common/Hint";
import { useMessages, usePane } from "../state/pane-context";
import type { PlanView, Standing } from "../worker/views";

const useStyles = makeStyles({
  effect: { ...typographyStyles.caption1Strong, display: "flex", flexWrap: "wrap", justifyContent: "space-between" },
  broken: { color: tokens.colorStatusDangerForeground1 },
});

/** What the edits so far do to the plan. It stays in sight while the planner works far down the timeline. */
export function PendingEdits({
  edits,
  plan,
}: {
  edits: NonNullable<Standing["edits"]>;
  plan?: PlanView;
}): ReactElement {
  const styles = useStyles();
  const text = useMessages("shell");
  const words = useMessages("common");
  const { amount, hours, number } = formatFor(usePane().language);
  const change = plan ? plan.value - (plan.changes?.valueBefore ?? plan.value) : 0;
  const signed = Math.abs(change) < 0.005 ? "" : ` (${change > 0 ? "+" : "−"}${amount(Math.abs(change))})`;
  return (
    <div>
      {plan && edits !== "locks" && (
        <div className={styles.effect}>
          <span>
            {plan.inPoints
              ? `${words.visits} ${number(plan.account.visits)} · ${words.driving} ${hours(plan.account.driving)}`
              : `${words.value} ${amount(plan.value)}${signed}`}
          </span>
          {plan.faults.length > 0 && <span className={styles.broken}>{text.brokenRules(plan.faults.length)}</span>}
        </div>
      )}
      <Hint>{text.pending[edits]}</Hint>
    </div>
  );
}
