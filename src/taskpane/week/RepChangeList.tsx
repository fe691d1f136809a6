import { Button, makeStyles, tokens, typographyStyles } from "@fluentui/react-components";
import { Checkmark16Regular, Copy16Regular } from "@fluentui/react-icons";
import { useRef, useState, type ReactElement } from "react";
import { copyText } from "../../excel/outside";
import type { RepChanges } from "../../sheets/results/changes/changes-by-rep";
import { Hint } from "../common/Hint";
import { ShortList } from "../common/ShortList";
import { useMessages } from "../state/pane-context";

const useStyles = makeStyles({
  head: { display: "flex", alignItems: "center", justifyContent: "space-between", gap: tokens.spacingHorizontalS },
  name: { ...typographyStyles.body1Strong, minWidth: 0, overflowWrap: "anywhere" },
  line: { ...typographyStyles.caption1, padding: "1px 0 1px 1.5em", textIndent: "-1.5em", overflowWrap: "anywhere" },
});

function OneRep({ name, lines }: RepChanges): ReactElement {
  const styles = useStyles();
  const text = useMessages("week");
  const list = useRef<HTMLDivElement>(null);
  const message = [text.changesFor(name), ...lines].join("\n");
  const select = (): void => getSelection()?.selectAllChildren(list.current!);
  const [copied, setCopied] = useState<string>();
  return (
    <div>
      <div className={styles.head}>
        <span className={styles.name}>{name}</span>
        <Button
          size="small"
          appearance="subtle"
          icon={copied === message ? <Checkmark16Regular /> : <Copy16Regular />}
          aria-label={text.copyFor(name)}
          onClick={() => void copyText(message, select).then((isDone) => isDone && setCopied(message))}
        >
          {copied === message ? text.copied : text.copy}
        </Button>
      </div>
      <div ref={list}>
        {lines.map((line) => (
          <div key={line} className={styles.line}>
            {line}
          </div>
        ))}
      </div>
    </div>
  );
}

/** Each rep's changes, ready to be pasted into a message. */
export function RepChangeList({ changes }: { changes: RepChanges[] }): ReactElement {
  const text = useMessages("week");
  if (changes.length === 0) return <Hint>{text.noChanges}</Hint>;
  return <ShortList items={changes} first={10} step={10} render={(rep) => <OneRep {...rep} />} />;
}
