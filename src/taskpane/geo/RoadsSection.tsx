import { Checkbox } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import type { RouterKind } from "../../geo/roads/routers";
import { Hint } from "../common/Hint";
import { Section } from "../common/Section";
import { useMessages } from "../state/pane-context";
import { JobRunner } from "./JobRunner";
import { serviceOf, useServiceForm } from "./service-form";
import { ServiceFields } from "./ServiceFields";

export function RoadsSection(): ReactElement {
  const text = useMessages("geo");
  const [form, setForm] = useServiceForm<RouterKind>("router");
  const [again, setAgain] = useState(false);
  const [sample, setSample] = useState(false);
  const service = serviceOf(form);

  return (
    <Section title={text.roadsTitle}>
      <Hint>{text.roadsHint}</Hint>
      <ServiceFields
        label={text.router}
        kinds={[
          [undefined, text.choose],
          ["openrouteservice", "openrouteservice"],
          ["osrm", "OSRM"],
          ["valhalla", "Valhalla"],
        ]}
        form={form}
        onChange={setForm}
      />
      {form.kind && (
        <Checkbox label={text.roadsAgain} checked={again} onChange={(_, { checked }) => setAgain(checked === true)} />
      )}
      {form.kind && (
        <Checkbox
          label={text.roadsSample}
          checked={sample}
          onChange={(_, { checked }) => setSample(checked === true)}
        />
      )}
      <JobRunner label={text.roads} order={service && { job: "roads", service, again, sample }} />
    </Section>
  );
}
