import type { ReactElement } from "react";
import { TEXTS } from "../../i18n/texts";
import { columnOf, SETTINGS } from "../../sheets/read/catalogue";
import { FormRow } from "../common/FormRow";
import { Hint } from "../common/Hint";
import { LineList } from "../common/LineList";
import { Section } from "../common/Section";
import { SettingField } from "../data/SettingField";
import { ValueInput } from "../data/ValueInput";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";
import type { SetupPreview } from "./tasks";

const FOR_ALL = ["profit", "annualRevenue", "annualMargin", "marginShare", "duration"] as const;

/** What the plan goes by, with the formula, and each figure that the set-up had to propose. */
export function WorthStep({ preview }: { preview: SetupPreview }): ReactElement {
  const text = useMessages("setup");
  const { commands } = useApp();
  const { language } = usePane();
  const { input, planBy, basis, worth, proposals } = preview;
  const costPerHour = input.settings.find(({ key }) => key === "costPerHour");
  const valuesForAll = input.tables.customers?.valuesForAll ?? {};
  const isProposed = (field: string): boolean =>
    proposals.some(({ choices }) => choices.some((choice) => choice.kind === "valueForAll" && choice.field === field));
  // The fields below stand for the other proposals.
  const remarks = proposals.filter(
    ({ topic, choices }) => topic === "worth" && choices.every(({ kind }) => kind === "column"),
  );
  const response = input.settings.find(({ key }) => key === "salesResponse")?.value?.toLocaleString(language);
  const factor =
    planBy === "revenue" && response ? [text.response(response, SETTINGS.salesResponse.header[language])] : [];
  const lines = [...basis, ...factor, ...worth, ...remarks.map((remark) => remark.text)].map((sentence) => ({
    text: sentence,
  }));
  return (
    <Section title={text.worth}>
      <SettingField setting="planBy" used={{ value: TEXTS[language].reading.planBy[planBy], isDefault: false }} />
      {lines.length > 0 && <LineList lines={lines} first={12} />}
      {FOR_ALL.filter((field) => valuesForAll[field] !== undefined).map((field) => {
        const { header, help } = columnOf("customers", field);
        return (
          <FormRow
            key={field}
            label={
              <>
                {text.whereEmpty(header[language])}
                {isProposed(field) && <Hint>{text.proposed}</Hint>}
              </>
            }
            help={help[language]}
          >
            <ValueInput
              label={text.whereEmpty(header[language])}
              value={valuesForAll[field]}
              onApply={(value) => commands.choose({ kind: "valueForAll", table: "customers", field, value })}
            />
          </FormRow>
        );
      })}
      {costPerHour && <SettingField setting="costPerHour" used={costPerHour} />}
    </Section>
  );
}
