import type { ReactElement } from "react";
import type { TableKind } from "../../sheets/read/catalogue";
import { Picker, type Option } from "../common/Picker";
import { useApp } from "../state/app-context";
import { useMessages } from "../state/pane-context";
import type { InputView } from "../worker/views";
import { FormRow } from "../common/FormRow";

export function SheetPicker({ kind, input }: { kind: TableKind; input: InputView }): ReactElement {
  const text = useMessages("data");
  const { commands } = useApp();
  const sheets = input.sheets.map((name): Option<string | undefined> => [name, name]);
  return (
    <FormRow label={text.sheetOf[kind]}>
      <Picker
        isDeliberate
        size="small"
        aria-label={text.sheetOf[kind]}
        options={[[undefined, text.automatic], ...sheets]}
        value={input.tables[kind]?.sheet}
        onChange={(sheet) => void commands.choose({ kind: "sheet", table: kind, sheet })}
      />
    </FormRow>
  );
}
