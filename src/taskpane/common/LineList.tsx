import { Link, makeStyles, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useApp } from "../state/app-context";
import { useMessages } from "../state/pane-context";
import type { Line } from "../worker/views";
import { CellLink } from "./CellLink";
import { ShortList } from "./ShortList";

const useStyles = makeStyles({ line: typographyStyles.caption1, link: { fontSize: "inherit" } });

/** Sentences, each with the way to its cell or its tour. */
export function LineList({ lines, first }: { lines: Line[]; first?: number }): ReactElement {
  const styles = useStyles();
  const words = useMessages("common");
  const { commands } = useApp();
  const render = ({ text, cell, tour, customer }: Line): ReactElement => (
    <div className={styles.line}>
      {text} {cell && <CellLink cell={cell} />}
      {tour && (
        <Link as="button" inline className={styles.link} onClick={() => commands.showTour(tour, customer)}>
          {words.showTour}
        </Link>
      )}
    </div>
  );
  return <ShortList items={lines} first={first} render={render} />;
}
