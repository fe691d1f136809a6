import { Button, Input, makeStyles, tokens } from "@fluentui/react-components";
import { Checkmark16Regular } from "@fluentui/react-icons";
import { useState, type FormEvent, type ReactElement } from "react";
import { useMessages } from "../state/pane-context";

const useStyles = makeStyles({
  form: { display: "flex", gap: tokens.spacingHorizontalXS, minWidth: 0 },
  input: { flexGrow: 1, minWidth: 0, "& input": { width: "100%" } },
});

interface Props {
  label: string;
  value?: string;
  placeholder?: string;
  /** An emptied field gives undefined. */
  onApply: (value: string | undefined) => Promise<void>;
}

/** A value that is written to the workbook on Enter, on the tick, or on leaving the field. */
export function ValueInput({ label, value = "", placeholder, onApply }: Props): ReactElement {
  const styles = useStyles();
  const text = useMessages("data");
  const [typed, setTyped] = useState<string>();
  const [isApplying, setApplying] = useState(false);
  const isChanged = typed !== undefined && typed.trim() !== value && !isApplying;
  async function apply(event: FormEvent): Promise<void> {
    event.preventDefault();
    if (!isChanged) return;
    setApplying(true);
    await onApply(typed.trim() || undefined);
    setApplying(false);
    setTyped((now) => (now === typed ? undefined : now));
  }
  return (
    <form className={styles.form} onSubmit={apply}>
      <Input
        className={styles.input}
        size="small"
        aria-label={label}
        value={typed ?? value}
        placeholder={placeholder}
        onChange={(_, data) => setTyped(data.value)}
        onBlur={apply}
      />
      {isChanged && <Button type="submit" size="small" icon={<Checkmark16Regular />} aria-label={text.apply} />}
    </form>
  );
}
