import { Button, makeStyles, tokens } from "@fluentui/react-components";
import { useMemo, useState, type ReactElement } from "react";
import { isSameTour } from "../../sheets/results/draft";
import type { TourRef } from "../../sheets/results/result";
import { Hint } from "../common/Hint";
import { matching } from "../common/name-search";
import { Prompt } from "../common/Prompt";
import { SearchInput } from "../common/SearchInput";
import { ShortList } from "../common/ShortList";
import { Stack } from "../common/Stack";
import { useFormat } from "../common/use-format";
import { useApp } from "../state/app-context";
import { useMessages } from "../state/pane-context";
import type { PlanView, RepView } from "../worker/views";
import { visitsIn } from "./visits";

const useStyles = makeStyles({
  results: { height: "min(320px, 45vh)", overflowY: "auto" },
  choice: {
    display: "block",
    width: "100%",
    paddingInline: tokens.spacingHorizontalS,
    textAlign: "left",
    fontWeight: tokens.fontWeightRegular,
  },
});

interface Candidate {
  customer: string;
  name: string;
  label: string;
}

/** Asks whom to add to a tour: first those left out who are near this rep, and last those who have a visit already. */
export function CustomerPrompt({
  plan,
  rep,
  day,
  onClose,
}: {
  plan: PlanView;
  rep: RepView;
  day: number;
  onClose: () => void;
}): ReactElement {
  const styles = useStyles();
  const text = useMessages("tours");
  const format = useFormat(plan);
  const { commands } = useApp();
  const [query, setQuery] = useState("");
  const to = useMemo<TourRef>(() => ({ rep: rep.id, day }), [rep.id, day]);
  const candidates = useMemo((): Candidate[] => {
    const visits = visitsIn(plan).filter(({ stop }) => !stop.isMeeting);
    const visited = new Map(
      visits.map(({ rep: { name }, tour, stop }) => [
        stop.customer,
        { ...stop, label: text.alreadyVisited(`${name}, ${format.day(tour.day)}`) },
      ]),
    );
    for (const { tour, stop } of visits) if (isSameTour(tour, to)) visited.delete(stop.customer);
    const leftOut = [...plan.leftOut].sort(
      (a, b) => Number(b.nearest.rep === to.rep) - Number(a.nearest.rep === to.rep),
    );
    return [...leftOut, ...visited.values()];
  }, [plan, to, text, format]);
  const shown = matching(candidates, query);
  function add(customer: string): void {
    onClose();
    void commands.edit({ kind: "add", customer, to });
  }
  const render = ({ customer, name, label }: Candidate): ReactElement => (
    <Button appearance="subtle" className={styles.choice} onClick={() => add(customer)}>
      {name}
      <Hint>{label}</Hint>
    </Button>
  );
  return (
    <Prompt title={text.addTo(`${rep.name}, ${format.day(day)}`)} onClose={onClose}>
      <Stack>
        <SearchInput label={text.find} query={query} onChange={setQuery} />
        <div className={styles.results}>
          {shown.length ? <ShortList items={shown} render={render} /> : <Hint>{text.noMatch}</Hint>}
        </div>
      </Stack>
    </Prompt>
  );
}
