import type { ReactElement } from "react";
import { Disclosure } from "../common/Disclosure";
import { LineList } from "../common/LineList";
import { Section } from "../common/Section";
import { useMessages, usePane } from "../state/pane-context";
import type { InputView } from "../worker/views";
import { ComplaintList } from "./ComplaintList";

export function Assumed({ sentences }: { sentences: string[] }): ReactElement | null {
  const text = useMessages("data");
  if (sentences.length === 0) return null;
  return (
    <Section title={text.assumed}>
      <LineList lines={sentences.map((sentence) => ({ text: sentence }))} />
    </Section>
  );
}

/** Holidays and leave explain a short week, and one that is missing should be noticed before the run. */
export function CalendarEntries({ input }: { input: InputView }): ReactElement | null {
  const text = useMessages("data");
  if (input.calendar.entries.length === 0) return null;
  return (
    <Section title={text.inCalendar}>
      <LineList lines={input.calendar.entries} first={4} />
    </Section>
  );
}

/** Cells that are read, but may be wrong. */
export function Warnings({ input, isOpenAtFirst }: { input: InputView; isOpenAtFirst?: boolean }): ReactElement | null {
  const text = useMessages("data");
  const { language } = usePane();
  const warnings = input.issues.filter(({ severity, question }) => severity === "warning" && !question);
  if (warnings.length === 0) return null;
  return (
    <Disclosure title={text.warnings} aside={warnings.length.toLocaleString(language)} isOpenAtFirst={isOpenAtFirst}>
      <ComplaintList complaints={warnings} tables={input.tables} first={3} />
    </Disclosure>
  );
}
