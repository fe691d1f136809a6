import { Field } from "@fluentui/react-components";
import { useEffect, useMemo, useState, type ReactElement } from "react";
import { countryCodes } from "../../map/atlas";
import { countryOptions } from "../common/country-options";
import { Picker } from "../common/Picker";
import { useMessages, usePane } from "../state/pane-context";

/** The atlas keeps the land that has no code under this one. */
const NO_COUNTRY = "ZZ";

interface Props {
  /** Two letters, or empty to go by the postcode tables. */
  country: string;
  hasTables: boolean;
  onChange: (country: string) => void;
}

export function CountryField({ country, hasTables, onChange }: Props): ReactElement {
  const text = useMessages("geo");
  const { language } = usePane();
  const [codes, setCodes] = useState<string[]>([]);
  useEffect(() => void countryCodes().then(setCodes), []);
  const countries = useMemo(
    () =>
      countryOptions(
        codes.filter((code) => code !== NO_COUNTRY),
        language,
      ),
    [codes, language],
  );
  return (
    <Field label={text.country}>
      <Picker
        options={[["", hasTables ? text.asInTables : text.choose], ...countries]}
        value={country}
        onChange={onChange}
      />
    </Field>
  );
}
