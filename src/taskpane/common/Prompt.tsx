import {
  Button,
  Dialog,
  DialogBody,
  DialogContent,
  DialogSurface,
  DialogTitle,
  makeStyles,
  tokens,
  typographyStyles,
} from "@fluentui/react-components";
import { useEffect, useState, type FormEvent, type ReactElement, type ReactNode } from "react";
import { useMessages } from "../state/pane-context";
import { Stack } from "./Stack";

const useStyles = makeStyles({
  surface: { width: "min(400px, 100vw - 24px)", padding: tokens.spacingHorizontalL },
  title: { ...typographyStyles.subtitle2, overflowWrap: "anywhere" },
  actions: {
    gridColumn: "1 / -1",
    justifyContent: "flex-end",
    marginTop: tokens.spacingVerticalS,
    "& > button": { flexGrow: 1, minWidth: "72px" },
  },
});

interface Props {
  title: string;
  /** Absent where the choice is made in the content. */
  confirm?: { label: string; onConfirm: () => void; staysOpen?: boolean; isBlocked?: boolean };
  onClose: () => void;
  children: ReactNode;
}

/** What has the focus. A menu is about to close, so for one of its items that is the menu's button. */
function focusedControl(): HTMLElement | null {
  const focused = document.activeElement as HTMLElement | null;
  const trigger = focused?.closest("[role=menu]")?.getAttribute("aria-labelledby");
  return trigger ? document.getElementById(trigger) : focused;
}

/** A small dialog, open for as long as it is rendered. */
export function Prompt({ title, confirm, onClose, children }: Props): ReactElement {
  const styles = useStyles();
  const text = useMessages("common");
  const [opener] = useState(focusedControl);
  // Fluent keeps the page hidden from screen readers until the focus has gone back to it.
  useEffect(
    () => () =>
      (opener?.isConnected && opener !== document.body ? opener : document.querySelector("main"))?.focus({
        preventScroll: true,
      }),
    [opener],
  );
  function submit(event: FormEvent): void {
    event.preventDefault();
    if (!confirm || confirm.isBlocked) return;
    if (!confirm.staysOpen) onClose();
    confirm.onConfirm();
  }
  return (
    <Dialog open onOpenChange={onClose}>
      <DialogSurface className={styles.surface}>
        <form onSubmit={submit}>
          <DialogBody>
            <DialogTitle className={styles.title}>{title}</DialogTitle>
            <DialogContent>{children}</DialogContent>
            <Stack row className={styles.actions}>
              {confirm && (
                <Button type="submit" appearance="primary" disabledFocusable={confirm.isBlocked}>
                  {confirm.label}
                </Button>
              )}
              <Button onClick={onClose}>{text.cancel}</Button>
            </Stack>
          </DialogBody>
        </form>
      </DialogSurface>
    </Dialog>
  );
}
