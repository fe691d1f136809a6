import { memo, type ReactElement } from "react";
import { TABLE_KINDS } from "../../sheets/read/catalogue";
import { CalendarPanel } from "../calendar/CalendarPanel";
import { Disclosure } from "../common/Disclosure";
import { LineList } from "../common/LineList";
import { Section } from "../common/Section";
import { Stack } from "../common/Stack";
import { GeoPanel } from "../geo/GeoPanel";
import { useMessages, usePane } from "../state/pane-context";
import type { InputView } from "../worker/views";
import { ColumnChoices } from "./ColumnChoices";
import { ComplaintList } from "./ComplaintList";
import { Found, isUnfilled } from "./Found";
import { QuestionList } from "./QuestionList";
import { SettingsForm } from "./SettingsForm";
import { SheetPicker } from "./SheetPicker";

/** Issues that the roads and addresses panel can settle. */
const NEEDS_GEO = ["unknownSite", "baseInstead", "noCoordinates", "noPosition", "missingTravelTimes", "movedPlace"];

/** What was found, what is wrong with it, and the choices about reading it. */
export const DataView = memo(function DataView({
  input,
  hasTitle,
}: {
  input: InputView;
  hasTitle: boolean;
}): ReactElement {
  const text = useMessages("data");
  const calendarText = useMessages("calendar");
  const { language } = usePane();
  const { issues, skippedRows, assumptions, tables } = input;
  const errors = issues.filter(({ severity }) => severity === "error");
  const questions = issues.filter(({ question }) => question);
  const warnings = issues.filter(({ severity, question }) => severity === "warning" && !question);
  const count = (items: unknown[]): string => items.length.toLocaleString(language);
  return (
    <Stack gap="l">
      <Found input={input} hasTitle={hasTitle} />
      {isUnfilled(input) && (
        <LineList lines={errors.map(({ cause, remedy, cell }) => ({ text: `${cause} ${remedy}`, cell }))} />
      )}
      {errors.length > 0 && !isUnfilled(input) && (
        <Section title={text.problems(errors.length)}>
          <ComplaintList complaints={errors} tables={tables} first={10} />
          {(["customers", "reps"] as const).map(
            (kind) => !tables[kind] && <SheetPicker key={kind} kind={kind} input={input} />,
          )}
        </Section>
      )}
      {questions.length > 0 && (
        <Section title={text.questions(questions.length)}>
          <QuestionList issues={questions} />
        </Section>
      )}
      <div>
        {skippedRows.length > 0 && (
          <Disclosure title={text.skipped} aside={count(skippedRows)} isOpenAtFirst>
            <LineList
              lines={skippedRows.map(({ id, name, cause, cell }) => ({ text: `${name ?? id}: ${cause}`, cell }))}
              first={5}
            />
          </Disclosure>
        )}
        {warnings.length > 0 && (
          <Disclosure title={text.warnings} aside={count(warnings)} isOpenAtFirst>
            <ComplaintList complaints={warnings} tables={tables} first={3} />
          </Disclosure>
        )}
        {assumptions.length > 0 && (
          <Disclosure title={text.assumed} aside={count(assumptions)} isOpenAtFirst={input.canRun}>
            <LineList lines={assumptions.map((sentence) => ({ text: sentence }))} first={6} />
          </Disclosure>
        )}
        {TABLE_KINDS.map((kind) => {
          const table = tables[kind];
          const unused = table?.columns.filter(({ field }) => !field).length;
          return (
            table && (
              <Disclosure key={kind} title={text.columns[kind]} aside={unused ? text.unused(unused) : undefined}>
                <ColumnChoices kind={kind} table={table} input={input} />
              </Disclosure>
            )
          );
        })}
        <Disclosure title={text.settings}>
          <SettingsForm settings={input.settings} />
        </Disclosure>
        <Disclosure
          title={calendarText.title}
          aside={input.calendar.entries.length > 0 ? calendarText.inPlan(input.calendar.entries.length) : undefined}
        >
          <CalendarPanel calendar={input.calendar} />
        </Disclosure>
        <Disclosure title={text.roads} isOpenAtFirst={issues.some(({ code }) => NEEDS_GEO.includes(code))}>
          <GeoPanel />
        </Disclosure>
      </div>
    </Stack>
  );
});
