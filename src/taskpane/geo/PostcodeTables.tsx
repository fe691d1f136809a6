import { Button, Link } from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import type { ReactElement } from "react";
import type { InputFile } from "../../files/file-workbook";
import { GEONAMES_URL } from "../../geo/addresses/geonames-url";
import { contentsOf, FileButton } from "../common/FileButton";
import { Hint } from "../common/Hint";
import { Notice } from "../common/Notice";
import { Stack } from "../common/Stack";
import { useMessages, usePane } from "../state/pane-context";
import { useTask } from "../state/use-task";

export interface PickedTable extends InputFile {
  postcodes: number;
}

interface Props {
  tables: PickedTable[];
  onChange: (tables: PickedTable[]) => void;
}

export function PostcodeTables({ tables, onChange }: Props): ReactElement {
  const text = useMessages("geo");
  const pane = usePane();
  const task = useTask("countPostcodes");

  async function add(picked: File[]): Promise<void> {
    const files = await contentsOf(picked);
    const counts = await task.start(files);
    const others = tables.filter(({ name }) => !files.some((file) => file.name === name));
    if (counts) onChange([...others, ...files.map((file, k) => ({ ...file, postcodes: counts[k] }))]);
  }

  return (
    <Stack gap="xs">
      {tables.map((table) => (
        <Stack row key={table.name}>
          <span>{text.table(table.name, table.postcodes.toLocaleString(pane.language))}</span>
          <Button
            appearance="subtle"
            size="small"
            icon={<Dismiss16Regular />}
            aria-label={text.remove(table.name)}
            onClick={() => onChange(tables.filter((other) => other !== table))}
          />
        </Stack>
      ))}
      <Stack row>
        <FileButton
          size="small"
          accept=".zip,.txt,.csv,.tsv"
          multiple
          disabled={pane.isBusy}
          onFiles={(files) => void add(files)}
        >
          {tables.length > 0 ? text.addTable : text.pickTable}
        </FileButton>
      </Stack>
      {tables.length === 0 && (
        <Hint>
          {text.tableHint}{" "}
          <Link as="button" inline style={{ fontSize: "inherit" }} onClick={() => pane.openLink(GEONAMES_URL)}>
            {text.getTable}
          </Link>
        </Hint>
      )}
      {task.error && <Notice intent="error">{task.error}</Notice>}
    </Stack>
  );
}
