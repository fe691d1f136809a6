import { Button, makeStyles, mergeClasses, tokens } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { Hint } from "./Hint";
import { matching } from "./name-search";
import { SearchInput } from "./SearchInput";
import { ShortList } from "./ShortList";
import { Stack } from "./Stack";
import { useMessages } from "../state/pane-context";

const useStyles = makeStyles({
  results: { height: "clamp(120px, 100vh - 400px, 420px)", overflowY: "auto" },
  tall: { height: "clamp(120px, 100vh - 260px, 560px)" },
  choice: {
    display: "block",
    width: "100%",
    paddingInline: tokens.spacingHorizontalS,
    textAlign: "left",
    fontWeight: tokens.fontWeightRegular,
  },
});

export interface Candidate {
  customer: string;
  name: string;
  address?: string;
  label: string;
}

interface Props<Item> {
  items: Item[];
  /** It is shown alone, and a click on it opens the list again. */
  chosen?: Item;
  /** Nothing else is in its dialog, so the list may take the room. */
  isAlone?: boolean;
  onChoose: (item: Item | undefined) => void;
}

/** Finds a customer or a visit by any part of its name or address. */
export function Finder<Item extends Candidate>({ items, chosen, isAlone, onChoose }: Props<Item>): ReactElement {
  const styles = useStyles();
  const text = useMessages("tours");
  const [query, setQuery] = useState("");
  const render = (item: Item): ReactElement => (
    <Button
      appearance={chosen ? "outline" : "subtle"}
      className={styles.choice}
      // The button that had the focus is gone.
      autoFocus={!!chosen}
      onClick={() => onChoose(chosen ? undefined : item)}
    >
      {item.name}
      {item.address && <Hint>{item.address}</Hint>}
      <Hint>{item.label}</Hint>
    </Button>
  );
  if (chosen) return render(chosen);
  const shown = matching(items, query);
  return (
    <Stack>
      <SearchInput label={text.find} query={query} onChange={setQuery} />
      <div className={mergeClasses(styles.results, isAlone && styles.tall)}>
        {shown.length ? <ShortList items={shown} render={render} /> : <Hint>{text.noMatch}</Hint>}
      </div>
    </Stack>
  );
}
