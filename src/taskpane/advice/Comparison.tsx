import { makeStyles, mergeClasses, tokens, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { formatFor } from "../../i18n/format";
import type { SideBySide, TourText } from "../../job/advice/side-by-side";
import { Section } from "../common/Section";
import { ShortList } from "../common/ShortList";
import { useMessages, usePane } from "../state/pane-context";

const useStyles = makeStyles({
  table: {
    width: "100%",
    borderCollapse: "collapse",
    fontVariantNumeric: "tabular-nums",
    "& th": { ...typographyStyles.caption1, color: tokens.colorNeutralForeground3, textAlign: "left" },
    "& th, & td": { padding: `${tokens.spacingVerticalXXS} 0` },
  },
  totals: {
    "& td, & thead th": { textAlign: "right" },
    "& tbody tr": { borderTop: `1px solid ${tokens.colorNeutralStroke2}` },
  },
  tour: {
    ...typographyStyles.caption1,
    tableLayout: "fixed",
    overflowWrap: "anywhere",
    "& caption": {
      ...typographyStyles.caption1Strong,
      textAlign: "left",
      borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    },
    "& td": { verticalAlign: "top", paddingRight: tokens.spacingHorizontalS },
  },
});

/** The present plan and the changed one, side by side. */
export function Comparison({ totals, tours, inPoints }: SideBySide): ReactElement {
  const styles = useStyles();
  const text = useMessages("advice");
  const { amount } = formatFor(usePane().language);
  const sides = ["present", "changed"] as const;
  const stopsOf = (tour?: TourText): ReactElement[] =>
    (tour?.stops ?? [text.noTour]).map((stop, k) => <div key={k}>{stop}</div>);
  const renderTour = (tour: SideBySide["tours"][number]): ReactElement => (
    <table className={mergeClasses(styles.table, styles.tour)}>
      <caption>{tour.title}</caption>
      <thead>
        <tr>
          {sides.map((side) => (
            <th key={side} scope="col">
              {inPoints ? text[side] : `${text[side]}: ${amount(tour[side]?.value ?? 0)}`}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        <tr>
          {sides.map((side) => (
            <td key={side}>{stopsOf(tour[side])}</td>
          ))}
        </tr>
      </tbody>
    </table>
  );
  return (
    <>
      <table className={mergeClasses(styles.table, styles.totals)}>
        <thead>
          <tr>
            <td />
            {sides.map((side) => (
              <th key={side} scope="col">
                {text[side]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {(["value", "visits", "tours"] as const).slice(inPoints ? 1 : 0).map((figure) => (
            <tr key={figure}>
              <th scope="row">{text[figure]}</th>
              {sides.map((side) => (
                <td key={side}>{amount(totals[side][figure])}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <Section title={text.differing}>
        <ShortList items={tours} first={4} render={renderTour} />
      </Section>
    </>
  );
}
