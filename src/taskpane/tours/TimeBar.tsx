import { makeStyles, tokens } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Span } from "../../model/problem";
import type { Segment } from "../../sheets/results/days/legs";

const useStyles = makeStyles({
  bar: {
    display: "block",
    width: "100%",
    forcedColorAdjust: "none",
    "& path": { vectorEffect: "non-scaling-stroke" },
  },
  shift: { fill: tokens.colorNeutralBackground4, "@media (forced-colors: active)": { stroke: "GrayText" } },
  window: { fill: "currentColor", opacity: 0.28, "@media (forced-colors: active)": { opacity: 0.5 } },
  drive: { fill: tokens.colorNeutralStrokeAccessible },
  wait: { stroke: tokens.colorNeutralStrokeAccessible, strokeWidth: "2px", strokeDasharray: "2 2" },
  break: { fill: tokens.colorNeutralBackground1, stroke: tokens.colorNeutralForeground2 },
  busy: { fill: tokens.colorNeutralStroke1, stroke: tokens.colorNeutralStrokeAccessible },
  meeting: { fill: tokens.colorNeutralForeground2 },
  visit: { fill: "currentColor" },
});

export type Band = Span & { kind: Segment["kind"] | "shift" | "window" | "busy" };

/** In the order of painting, with the share of the bar's height that each takes. */
const LAYERS: [Band["kind"], number][] = [
  ["shift", 1],
  ["window", 1],
  ["busy", 1],
  ["drive", 0.16],
  ["wait", 0],
  ["break", 0.5],
  ["meeting", 1],
  ["visit", 1],
];

/** In hundredths of the width: what parts two visits in a row, and keeps a visit of no length in sight. */
const SEAM = 0.4;

interface Props {
  axis: Span;
  bands: Band[];
  color: string;
  height: number;
}

/** Stretches of a day along the time axis. One path for each kind keeps a week of many reps light. */
export function TimeBar({ axis, bands, color, height }: Props): ReactElement {
  const styles = useStyles();
  const x = (hours: number): number => 100 * Math.max(0, Math.min(1, (hours - axis.from) / (axis.to - axis.from)));
  function outline({ kind, from, to }: Band, share: number): string {
    const left = x(from);
    const right = kind === "visit" || kind === "meeting" ? Math.max(left + SEAM, x(to) - SEAM) : x(to);
    const start = `M${left.toFixed(2)} ${(1 - share) / 2}H${right.toFixed(2)}`;
    return share === 0 ? start : `${start}v${share}H${left.toFixed(2)}z`;
  }
  return (
    <svg className={styles.bar} style={{ color, height }} viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden>
      {LAYERS.map(([kind, share]) => {
        const path = bands.flatMap((band) => (band.kind === kind ? outline(band, share) : [])).join("");
        return path && <path key={kind} className={styles[kind]} d={path} />;
      })}
    </svg>
  );
}
