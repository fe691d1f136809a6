import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Progress } from "../../solver/api";
import { Stack } from "../common/Stack";
import { useMessages } from "../state/pane-context";
import { chartLines, type Point } from "./chart-lines";

const useStyles = makeStyles({
  chart: {
    boxSizing: "border-box",
    width: "100%",
    height: "clamp(120px, 30vh, 240px)",
    border: `1px solid ${tokens.colorNeutralStroke2}`,
    borderRadius: tokens.borderRadiusLarge,
  },
  key: { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3 },
  gap: { fill: tokens.colorBrandStroke1, opacity: 0.12 },
  value: { stroke: tokens.colorBrandStroke1 },
  bound: { stroke: tokens.colorNeutralStrokeAccessible, strokeDasharray: "4 3" },
});

const LINE = { fill: "none", strokeWidth: 2, strokeLinejoin: "round", vectorEffect: "non-scaling-stroke" } as const;

const listed = (points: Point[]): string => points.map(([x, y]) => `${x.toFixed(4)},${y.toFixed(4)}`).join(" ");

interface Props {
  history: Progress[];
  now: number;
  /** Given where the gap is a matter of costs. */
  costs?: number;
}

export function GapChart({ history, now, costs }: Props): ReactElement {
  const styles = useStyles();
  const text = useMessages("run");
  const words = useMessages("common");
  const lines = chartLines(history, now, costs);
  const drawn = (["bound", "value"] as const).filter((key) => lines[key].length > 0);
  const gap = [...lines.bound, ...[...lines.value].reverse()];
  return (
    <Stack gap="xs">
      <svg
        className={styles.chart}
        viewBox="0 -0.12 1 1.24"
        preserveAspectRatio="none"
        role="img"
        aria-label={text.chart}
      >
        {drawn.length === 2 && <polygon className={styles.gap} points={listed(gap)} />}
        {drawn.map((key) => (
          <polyline key={key} className={styles[key]} {...LINE} points={listed(lines[key])} />
        ))}
      </svg>
      <Stack row gap="m" className={styles.key}>
        {drawn.map((key) => (
          <span key={key}>
            <svg width={18} height={8} aria-hidden>
              <path className={styles[key]} {...LINE} d="M0 4H18" />
            </svg>{" "}
            {words[key]}
          </span>
        ))}
        {costs !== undefined && (
          <span>
            <svg width={18} height={8} aria-hidden>
              <rect className={styles.gap} width={18} height={8} />
            </svg>{" "}
            {text.couldBeSaved}
          </span>
        )}
      </Stack>
    </Stack>
  );
}
