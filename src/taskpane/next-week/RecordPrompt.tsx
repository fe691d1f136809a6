import { Checkbox, makeStyles, Radio, RadioGroup, tokens, typographyStyles } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { formatFor } from "../../i18n/format";
import { Hint } from "../common/Hint";
import { matching } from "../common/name-search";
import { Picker, type Option } from "../common/Picker";
import { Prompt } from "../common/Prompt";
import { SearchInput } from "../common/SearchInput";
import { ShortList } from "../common/ShortList";
import { Stack } from "../common/Stack";
import { useMessages, usePane } from "../state/pane-context";
import type { VisitToRecord, WeekForm, WeekOrder } from "./tasks";

const useStyles = makeStyles({
  list: {
    // The count and the questions below it stay in sight.
    maxHeight: "max(140px, 100vh - 470px)",
    overflowY: "auto",
    borderTop: `1px solid ${tokens.colorNeutralStroke2}`,
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
    "& ul": { gap: 0 },
    "& label": { paddingBlock: tokens.spacingVerticalXS, overflowWrap: "anywhere" },
  },
  strong: { ...typographyStyles.body1Strong, overflowWrap: "anywhere" },
  answers: { flexWrap: "wrap" },
});

/** A list this short needs no search. */
const FEW = 8;
const PAGE = 60;

interface Props {
  form: WeekForm;
  onConfirm: (order: WeekOrder) => void;
  onClose: () => void;
}

/** The planner ticks what was missed, and says which entries without a date hold again. */
export function RecordPrompt({ form, onConfirm, onClose }: Props): ReactElement {
  const styles = useStyles();
  const text = useMessages("nextWeek");
  const common = useMessages("common");
  const { find, noMatch } = useMessages("tours");
  const { language } = usePane();
  const { weekOf, isLate, visits, undated } = form;
  const [missed, setMissed] = useState(() => visits.flatMap(({ key, isMissed }) => (isMissed ? key : [])));
  const [repeats, setRepeats] = useState<Record<string, boolean>>({});
  const [query, setQuery] = useState("");
  const [rep, setRep] = useState<string>();

  const reps = [...new Set(visits.map((visit) => visit.rep))].map((name): Option<string | undefined> => [name, name]);
  const shown = matching(visits, query).filter((visit) => visit.rep === (rep ?? visit.rep));
  const render = ({ key, name, when, rep: visitor }: VisitToRecord): ReactElement => (
    <Checkbox
      checked={missed.includes(key)}
      onChange={(_, { checked }) => setMissed(checked ? [...missed, key] : missed.filter((other) => other !== key))}
      label={
        <>
          {name} <Hint>{`${when} · ${visitor}`}</Hint>
        </>
      }
    />
  );
  const ask = ({ key, text: entry, canBeDated }: WeekForm["undated"][number]): ReactElement => (
    <div>
      <div className={styles.strong}>{entry}</div>
      <RadioGroup
        aria-label={entry}
        layout="horizontal"
        className={styles.answers}
        onChange={(_, { value }) => setRepeats({ ...repeats, [key]: value === "weekly" })}
      >
        {canBeDated && <Radio value="once" label={text.once} />}
        <Radio value="weekly" label={text.weekly} />
      </RadioGroup>
      {!canBeDated && <Hint>{text.byHand}</Hint>}
    </div>
  );
  const confirm = {
    label: isLate ? text.confirmLate : text.confirm,
    onConfirm: () => onConfirm({ weekOf, isLate, missed, repeats }),
  };
  return (
    <Prompt title={text.title(form.week)} confirm={confirm} onClose={onClose}>
      <Stack>
        <Hint>{visits.length > 0 ? text.tick : text.noVisits}</Hint>
        {visits.length > FEW && (
          // Enter in the search is not meant to record the week.
          <div onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}>
            <Stack>
              <SearchInput label={find} query={query} onChange={setQuery} />
              {reps.length > 1 && (
                <Picker
                  aria-label={common.rep}
                  options={[[undefined, common.allReps], ...reps]}
                  value={rep}
                  onChange={setRep}
                />
              )}
            </Stack>
          </div>
        )}
        {visits.length > 0 && (
          <>
            <div className={styles.list}>
              {shown.length === 0 && <Hint>{noMatch}</Hint>}
              <ShortList items={shown} first={PAGE} step={PAGE} render={render} />
            </div>
            <div className={styles.strong} role="status">
              {text.count(
                (visits.length - missed.length).toLocaleString(language),
                missed.length.toLocaleString(language),
              )}
            </div>
          </>
        )}
        {form.loggedMissed.length > 0 && (
          <Hint>{text.loggedMissed(formatFor(language).list(form.loggedMissed, { most: 5 }))}</Hint>
        )}
        {form.hasDaysOff && <Hint>{text.daysOff}</Hint>}
        {!form.isOver && <Hint>{text.notOver}</Hint>}
        {undated.length > 0 && <div>{text.undated}</div>}
        {undated.length > 0 && <ShortList items={undated} first={FEW} render={ask} />}
      </Stack>
    </Prompt>
  );
}
