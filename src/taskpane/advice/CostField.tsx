import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { useMessages } from "../state/pane-context";

/** Undefined for an empty field, and NaN for what is not an amount. The browser gives a point as the decimal mark. */
export const amountOf = (typed: string): number | undefined =>
  typed === "" ? undefined : Number(typed) >= 0 ? Number(typed) : NaN;

interface Props {
  label: string;
  hint: string;
  value: string;
  onChange: (typed: string) => void;
}

export function CostField({ label, hint, value, onChange }: Props): ReactElement {
  const { notAnAmount } = useMessages("advice");
  return (
    <Field label={label} hint={hint} validationMessage={Number.isNaN(amountOf(value)) ? notAnAmount : undefined}>
      <Input type="number" min={0} step="any" value={value} onChange={(_, data) => onChange(data.value)} />
    </Field>
  );
}
