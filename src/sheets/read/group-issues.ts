// A hundred issues of one kind are one message with one remedy.
import { cellAddress } from "../address";
import type { Context } from "./context";
import type { Issue } from "./reading";

/** Up to this many are reported one by one. */
const FEW = 3;

/** Each group stands where its first issue stood. */
export function grouped(issues: Issue[], { sentences }: Context): Issue[] {
  const groups = new Map<unknown, Issue[]>();
  const keyOf = (issue: Issue): unknown => {
    const { severity, code, cell, remedy, fix, question } = issue;
    return cell && !fix && !question ? [severity, code, cell.sheet, remedy].join("\n") : issue;
  };
  for (const issue of issues) if (!groups.get(keyOf(issue))?.push(issue)) groups.set(keyOf(issue), [issue]);
  return issues.flatMap((issue) => {
    const group = groups.get(keyOf(issue))!;
    if (group.length <= FEW) return [issue];
    if (issue !== group[0]) return [];
    const alike = group.slice(1).map(({ cell, cause }) => ({ cell: cell!, cause }));
    const cells = alike.map(({ cell }) => cellAddress(cell.row, cell.column));
    return [{ ...issue, cause: `${issue.cause} ${sentences.likewise(cells)}`, alike }];
  });
}
