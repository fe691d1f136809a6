import { Field, Input } from "@fluentui/react-components";
import type { ReactElement } from "react";
import { Picker, type Option } from "../common/Picker";
import { useMessages } from "../state/pane-context";
import { isRate, type ServiceForm } from "./service-form";

const WITHOUT_KEY = ["osrm", "photon"];

interface Props<Kind extends string> {
  label: string;
  kinds: Option<Kind | undefined>[];
  form: ServiceForm<Kind>;
  onChange: (form: ServiceForm<Kind>) => void;
}

export function ServiceFields<Kind extends string>({ label, kinds, form, onChange }: Props<Kind>): ReactElement {
  const text = useMessages("geo");
  return (
    <>
      <Field label={label}>
        <Picker options={kinds} value={form.kind} onChange={(kind) => onChange({ kind, url: "", key: "", rate: "" })} />
      </Field>
      {form.kind && (
        <>
          <Field label={text.url} hint={text.urlHint}>
            <Input
              inputMode="url"
              placeholder="https://"
              spellCheck={false}
              value={form.url}
              onChange={(_, { value }) => onChange({ ...form, url: value })}
            />
          </Field>
          {!WITHOUT_KEY.includes(form.kind) && (
            <Field label={text.key} hint={text.keyHint}>
              <Input
                type="password"
                autoComplete="off"
                value={form.key}
                onChange={(_, { value }) => onChange({ ...form, key: value })}
              />
            </Field>
          )}
          <Field
            label={text.rate}
            hint={text.rateHint}
            validationMessage={isRate(form.rate) ? undefined : text.badRate}
          >
            <Input
              inputMode="numeric"
              value={form.rate}
              onChange={(_, { value }) => onChange({ ...form, rate: value })}
            />
          </Field>
        </>
      )}
    </>
  );
}
