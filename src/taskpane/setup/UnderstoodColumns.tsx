import { makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Fragment, type ReactElement } from "react";
import type { UnderstoodColumn } from "../../sheets/setup/understood";
import { Hint } from "../common/Hint";
import { unusedColumns } from "../data/choices";
import { useMessages } from "../state/pane-context";
import type { TableView } from "../worker/views";

const useStyles = makeStyles({
  list: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) minmax(0, 2fr)",
    gap: `${tokens.spacingVerticalXS} ${tokens.spacingHorizontalS}`,
    margin: 0,
    overflowWrap: "anywhere",
    "& dt": { fontWeight: tokens.fontWeightSemibold },
    "& dd": { margin: 0 },
  },
  // A date or a time must not break at its hyphen.
  sample: { display: "inline-block", marginInlineEnd: "0.3em" },
});

/** What each column is taken for, with a few of its values. */
export function UnderstoodColumns({ columns, table }: { columns: UnderstoodColumn[]; table: TableView }): ReactElement {
  const styles = useStyles();
  const text = useMessages("setup");
  const unused = unusedColumns(table).map(({ header }) => header);
  const handedOut = table.columns.flatMap(({ header, isHandedOut }) => (isHandedOut ? header : []));
  return (
    <>
      <dl className={styles.list}>
        {columns.map(({ meaning, header, samples }, index) => (
          <Fragment key={index}>
            <dt>{meaning}</dt>
            <dd>
              {samples.map((sample, at) => (
                <span key={at} className={styles.sample}>
                  {at < samples.length - 1 ? `${sample} · ` : sample}
                </span>
              ))}
              {header.toLowerCase() !== meaning.toLowerCase() && <Hint>{text.from(header)}</Hint>}
            </dd>
          </Fragment>
        ))}
      </dl>
      {handedOut.length > 0 && <Hint>{text.handedOut(handedOut.join(", "))}</Hint>}
      {unused.length > 0 && <Hint>{text.unused(unused.join(", "))}</Hint>}
    </>
  );
}
