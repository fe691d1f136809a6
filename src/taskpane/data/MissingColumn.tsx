import type { ReactElement } from "react";
import { columnOf, type Field, type TableKind } from "../../sheets/read/catalogue";
import { Picker, type Option } from "../common/Picker";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";
import type { TableView } from "../worker/views";
import { choicesForColumn, takesOneValue } from "./choices";
import { FormRow } from "../common/FormRow";
import { ValueInput } from "./ValueInput";

/** The two ways to supply a column that was not found. */
export function MissingColumn({
  kind,
  field,
  table,
}: {
  kind: TableKind;
  field: Field;
  table: TableView;
}): ReactElement {
  const text = useMessages("data");
  const { commands } = useApp();
  const { language } = usePane();
  const name = columnOf(kind, field).header[language];
  const unused = table.columns.filter((column) => !column.field);
  const options = unused.map((column): Option<typeof column | undefined> => [column, column.header]);
  return (
    <>
      {unused.length > 0 && (
        <FormRow label={text.takeFrom}>
          <Picker
            isDeliberate
            size="small"
            aria-label={`${name}: ${text.takeFrom}`}
            options={[[undefined, text.chooseColumn], ...options]}
            value={undefined}
            onChange={(column) => column && void commands.choose(...choicesForColumn(kind, column, field))}
          />
        </FormRow>
      )}
      {takesOneValue(field) && (
        <FormRow label={text.forAll(name)}>
          <ValueInput
            label={text.forAll(name)}
            onApply={(value) => commands.choose({ kind: "valueForAll", table: kind, field, value })}
          />
        </FormRow>
      )}
    </>
  );
}
