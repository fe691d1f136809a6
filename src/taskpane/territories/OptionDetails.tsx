import { makeStyles, ToggleButton, tokens, typographyStyles } from "@fluentui/react-components";
import { Pin16Filled, Pin16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import { formatFor } from "../../i18n/format";
import { repTexts } from "../../job/territories/rep-texts";
import type { RepLine } from "../../sheets/territories/described";
import { Disclosure } from "../common/Disclosure";
import { Hint } from "../common/Hint";
import { ShortList } from "../common/ShortList";
import { Stack } from "../common/Stack";
import { Swatch } from "../common/Swatch";
import { useMessages, usePane } from "../state/pane-context";
import type { OptionView } from "./tasks";
import { TerritoryMap } from "./TerritoryMap";

const useStyles = makeStyles({
  customer: {
    display: "grid",
    gridTemplateColumns: "minmax(0, 1fr) auto",
    alignItems: "center",
    overflowWrap: "anywhere",
  },
  figures: {
    ...typographyStyles.caption1,
    display: "grid",
    gridTemplateColumns: "auto auto",
    justifyContent: "space-between",
    margin: 0,
    fontVariantNumeric: "tabular-nums",
    "& dt": { color: tokens.colorNeutralForeground3 },
    "& dd": { margin: 0, textAlign: "right" },
  },
});

interface Props {
  view: OptionView;
  pins: string[];
  /** The ids of those who can be pinned. */
  owned: Set<string>;
  onPins: (pins: string[]) => void;
}

export function OptionDetails({ view, pins, owned, onPins }: Props): ReactElement {
  const styles = useStyles();
  const text = useMessages("territories");
  const { language } = usePane();
  const { number } = formatFor(language);
  const { scenes, reps, team, handOvers, notes, inPoints } = view;

  function renderCustomer(id: string, name: string, from?: string, to?: string): ReactElement {
    const isPinned = pins.includes(id);
    return (
      <div className={styles.customer}>
        <span>
          {name} <Hint>{from === to || !team.before ? to : `${from ?? text.noOwner} → ${to}`}</Hint>
        </span>
        {owned.has(id) && (
          <ToggleButton
            size="small"
            appearance="subtle"
            checked={isPinned}
            icon={isPinned ? <Pin16Filled /> : <Pin16Regular />}
            title={text.pin(name)}
            aria-label={text.pin(name)}
            onClick={() => onPins(isPinned ? pins.filter((each) => each !== id) : [...pins, id])}
          />
        )}
      </div>
    );
  }

  function figuresOf(line: RepLine): [label: string, figure: string][] {
    const { customers, workload, coverage, driving, result } = repTexts(view, line, language);
    return [
      [text.customers, customers],
      [text.workload, workload],
      [text.coverage, coverage],
      [text.driving, driving],
      [inPoints ? text.visits : text.margin, result],
    ];
  }
  const renderRep = (line: RepLine): ReactElement => (
    <Stack gap="xs">
      <b>
        {line !== team && <Swatch index={reps.indexOf(line)} />} {line.name}
      </b>
      <dl className={styles.figures}>
        {figuresOf(line).flatMap(([label, figure]) => [
          <dt key={label}>{label}</dt>,
          <dd key={`${label}:`}>{figure}</dd>,
        ])}
      </dl>
    </Stack>
  );

  return (
    <Stack gap="m">
      {scenes && <TerritoryMap scenes={scenes} renderCustomer={renderCustomer} />}
      <div>
        <Disclosure title={text.reps} aside={number(reps.length)}>
          <ShortList items={[team, ...reps]} render={renderRep} />
        </Disclosure>
        {handOvers.length > 0 && (
          <Disclosure title={text.handOvers} aside={number(handOvers.length)}>
            <ShortList
              items={handOvers}
              render={({ id, name = id, place, from, to }) =>
                renderCustomer(id, place ? `${name}, ${place}` : name, from, to)
              }
            />
          </Disclosure>
        )}
        <Disclosure title={text.notes}>
          <ShortList items={notes} render={(note) => <Hint>{note}</Hint>} />
        </Disclosure>
      </div>
    </Stack>
  );
}
