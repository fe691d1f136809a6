import { Link, makeStyles, tokens } from "@fluentui/react-components";
import { useState, type ReactElement, type ReactNode } from "react";
import { useMessages, usePane } from "../state/pane-context";

const useStyles = makeStyles({
  list: {
    display: "flex",
    flexDirection: "column",
    gap: tokens.spacingVerticalS,
    margin: 0,
    padding: 0,
    listStyle: "none",
  },
  more: { fontSize: tokens.fontSizeBase200 },
});

const PAGE = 20;

interface Props<Item> {
  items: readonly Item[];
  render: (item: Item) => ReactNode;
  /** How many show before the user asks for more. */
  first?: number;
  /** How many more show each time. */
  step?: number;
}

/** A list that may hold thousands, of which only the start is drawn. */
export function ShortList<Item>({ items, render, first = PAGE, step = PAGE }: Props<Item>): ReactElement {
  const styles = useStyles();
  const text = useMessages("common");
  const { language } = usePane();
  const [shown, setShown] = useState(first);
  return (
    <ul className={styles.list}>
      {items.slice(0, shown).map((item, index) => (
        <li key={index}>{render(item)}</li>
      ))}
      {items.length > shown && (
        <li>
          <Link as="button" className={styles.more} onClick={() => setShown(shown + step)}>
            {text.showMore((items.length - shown).toLocaleString(language))}
          </Link>
        </li>
      )}
    </ul>
  );
}
