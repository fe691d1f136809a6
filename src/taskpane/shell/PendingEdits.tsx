import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Account } from "../../model/account";
import { Hint } from "../common/Hint";
import { useFormat } from "../common/use-format";
import { useMessages } from "../state/pane-context";
import type { PlanView, Standing } from "../worker/views";

const useStyles = makeStyles({
  effect: { ...typographyStyles.caption1Strong, display: "flex", flexWrap: "wrap", justifyContent: "space-between" },
  broken: { color: tokens.colorStatusDangerForeground1 },
});

function Effect({ plan }: { plan: PlanView }): ReactElement {
  const styles = useStyles();
  const [text, words] = [useMessages("shell"), useMessages("common")];
  const { money, hours } = useFormat(plan);
  const { account: now, accountBefore: before = now, faults, inPoints } = plan;
  const [label, write, least] = inPoints ? [words.driving, hours, 1 / 120] : [words.margin, money, 0.005];
  const figureOf = ({ margins, costs, driving }: Account): number => (inPoints ? driving : margins - costs);
  const exact = figureOf(now) - figureOf(before);
  const change = !inPoints && Math.abs(exact) >= 10 ? Math.round(exact) : exact;
  const signed = Math.abs(change) < least ? "" : ` (${change > 0 ? "+" : "−"}${write(Math.abs(change))})`;
  return (
    <div className={styles.effect}>
      <span>{`${label} ${write(figureOf(now))}${signed}`}</span>
      {faults.length > 0 && <span className={styles.broken}>{text.brokenRules(faults.length)}</span>}
    </div>
  );
}

/** What the edits so far do to the plan. It stays in sight while the planner works far down the timeline. */
export function PendingEdits({
  edits,
  plan,
}: {
  edits: NonNullable<Standing["edits"]>;
  plan?: PlanView;
}): ReactElement {
  const text = useMessages("shell");
  return (
    <div>
      {plan && edits !== "locks" && <Effect plan={plan} />}
      <Hint>{text.pending[edits]}</Hint>
    </div>
  );
}
