import {
  Button,
  makeStyles,
  MessageBar,
  MessageBarActions,
  MessageBarBody,
  MessageBarTitle,
  tokens,
  typographyStyles,
  type MessageBarIntent,
} from "@fluentui/react-components";
import { Dismiss16Regular } from "@fluentui/react-icons";
import type { ReactElement, ReactNode } from "react";
import { useMessages } from "../state/pane-context";
import { Stack } from "./Stack";

const useStyles = makeStyles({
  body: { display: "flex", flexDirection: "column", gap: tokens.spacingVerticalXS, minWidth: 0 },
  text: { ...typographyStyles.caption1, paddingBlock: tokens.spacingVerticalXXS },
  actions: { marginTop: tokens.spacingVerticalXS },
});

interface Props {
  intent: MessageBarIntent;
  title?: string;
  actions?: ReactNode;
  /** For news that can be put away. */
  onClose?: () => void;
  children?: ReactNode;
}

function CloseButton({ onClick }: { onClick: () => void }): ReactElement {
  const { dismiss } = useMessages("shell");
  return (
    <Button size="small" appearance="transparent" icon={<Dismiss16Regular />} aria-label={dismiss} onClick={onClick} />
  );
}

export function Notice({ intent, title, actions, onClose, children }: Props): ReactElement {
  const styles = useStyles();
  return (
    <MessageBar intent={intent} layout="multiline" role={intent === "error" ? "alert" : "status"}>
      <MessageBarBody className={styles.body}>
        {title && <MessageBarTitle>{title}</MessageBarTitle>}
        {children && <div className={styles.text}>{children}</div>}
        {actions && (
          <Stack row className={styles.actions}>
            {actions}
          </Stack>
        )}
      </MessageBarBody>
      {onClose && <MessageBarActions containerAction={<CloseButton onClick={onClose} />} />}
    </MessageBar>
  );
}
