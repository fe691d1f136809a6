import { makeStyles, Spinner, typographyStyles } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { TABLE_KINDS } from "../../sheets/read/catalogue";
import { isAboutPosition } from "../../sheets/setup/needs";
import type { SettingChoice } from "../../sheets/setup/recommended";
import { Disclosure } from "../common/Disclosure";
import { Hint } from "../common/Hint";
import { LineList } from "../common/LineList";
import { Notice } from "../common/Notice";
import { Section } from "../common/Section";
import { Stack } from "../common/Stack";
import { ColumnChoices } from "../data/ColumnChoices";
import { ComplaintList } from "../data/ComplaintList";
import { QuestionList } from "../data/QuestionList";
import { SettingField } from "../data/SettingField";
import { useMessages } from "../state/pane-context";
import type { Snapshot } from "../worker/views";
import { CoordinatesStep } from "./CoordinatesStep";
import { HolidaysStep } from "./HolidaysStep";
import { SettingList } from "./SettingList";
import type { SetupPreview } from "./tasks";
import { UnderstoodColumns } from "./UnderstoodColumns";
import { usePreview } from "./use-preview";
import { WorthStep } from "./WorthStep";

const useStyles = makeStyles({ title: { ...typographyStyles.subtitle2, margin: 0 } });

/** What only the user can settle. */
function OpenPoints({ preview: { input, located } }: { preview: SetupPreview }): ReactElement {
  const text = useMessages("data");
  const issues = input.issues.filter((issue) => !located || !isAboutPosition(issue));
  const errors = issues.filter(({ severity }) => severity === "error");
  return (
    <>
      {errors.length > 0 && (
        <Section title={text.problems(errors.length)}>
          <ComplaintList complaints={errors} tables={input.tables} first={3} />
        </Section>
      )}
      <QuestionList issues={issues} />
    </>
  );
}

function Rest({ preview }: { preview: SetupPreview }): ReactElement {
  const [text, data] = [useMessages("setup"), useMessages("data")];
  const { input, understood, proposals } = preview;
  const warnings = input.issues.filter(({ severity, question }) => severity === "warning" && !question);
  const holidays = proposals.find(({ topic }) => topic === "holidays");
  const recommended = proposals.flatMap(({ topic, choices }) =>
    topic === "recommended" ? (choices as SettingChoice[]) : [],
  );
  return (
    <>
      {warnings.length > 0 && (
        <Section title={data.warnings}>
          <ComplaintList complaints={warnings} tables={input.tables} first={2} />
        </Section>
      )}
      <Section title={text.week}>
        <SettingField setting="weekOf" used={input.settings.find(({ key }) => key === "weekOf")} />
        <LineList lines={input.assumptions.map((sentence) => ({ text: sentence }))} />
      </Section>
      {holidays && <HolidaysStep proposal={holidays.text} />}
      {TABLE_KINDS.map((kind) => {
        const table = input.tables[kind];
        return (
          table && (
            <Section key={kind} title={text.understood[kind](table.rowCount)}>
              <UnderstoodColumns columns={understood[kind] ?? []} table={table} />
              <Disclosure title={data.columns[kind]} aside={text.change}>
                <ColumnChoices kind={kind} table={table} input={input} />
              </Disclosure>
            </Section>
          )
        );
      })}
      {recommended.length > 0 && (
        <Disclosure title={text.recommended} aside={String(recommended.length)}>
          <SettingList settings={recommended} />
        </Disclosure>
      )}
    </>
  );
}

/** The workbook as it will be after the set-up, with what is open at the top. */
export function SetupView({ snapshot }: { snapshot: Snapshot }): ReactElement {
  const styles = useStyles();
  const text = useMessages("setup");
  const { preview, error, addresses } = usePreview(snapshot);
  const { customers, reps } = snapshot.input.tables;
  return (
    <Stack gap="l">
      <Stack gap="xs">
        <h2 className={styles.title}>{text.title}</h2>
        <Hint>{text.lead(customers?.rowCount ?? 0, reps?.rowCount ?? 0)}</Hint>
      </Stack>
      {error && <Notice intent="error">{error}</Notice>}
      {!preview && !error && <Spinner size="small" label={text.looking} />}
      {preview && (
        <>
          <OpenPoints preview={preview} />
          {preview.located && (
            <CoordinatesStep report={preview.located} needsTable={preview.needsTable} {...addresses} />
          )}
          <WorthStep preview={preview} />
          <Rest preview={preview} />
        </>
      )}
    </Stack>
  );
}
