import { Button } from "@fluentui/react-components";
import { Component, type ReactNode } from "react";
import type { Language } from "../../i18n/language";
import { PANE_TEXTS } from "../../i18n/texts";
import { Notice } from "../common/Notice";

/** Without it, a fault in drawing would leave an empty pane, and a pane has no button to reload it. */
export class CrashGuard extends Component<{ language: Language; children: ReactNode }, { error?: unknown }> {
  override state: { error?: unknown } = {};

  static getDerivedStateFromError(error: unknown): { error: unknown } {
    return { error };
  }

  override render(): ReactNode {
    if (this.state.error === undefined) return this.props.children;
    const text = PANE_TEXTS[this.props.language].shell;
    return (
      <Notice
        intent="error"
        title={text.crashed}
        actions={<Button onClick={() => location.reload()}>{text.reload}</Button>}
      >
        {String(this.state.error)}
      </Notice>
    );
  }
}
