import { Button } from "@fluentui/react-components";
import type { ReactElement } from "react";
import type { Offer } from "../../sheets/setup/recommended";
import { Notice } from "../common/Notice";
import { Stack } from "../common/Stack";
import { useApp } from "../state/app-context";
import { useMessages, usePane } from "../state/pane-context";
import { SettingList } from "./SettingList";

/** For an older workbook. Either answer is kept in Settings, so it is asked once. */
export function SettingsOffer({ offer }: { offer: Offer }): ReactElement {
  const text = useMessages("setup").offer;
  const { commands } = useApp();
  const { isBusy } = usePane();
  const actions = (["accept", "decline"] as const).map((answer) => (
    <Button key={answer} size="small" disabledFocusable={isBusy} onClick={() => void commands.choose(...offer[answer])}>
      {text[answer]}
    </Button>
  ));
  return (
    <Notice intent="info" title={text.title} actions={actions}>
      <Stack gap="xs">
        <div>{text.lead}</div>
        <SettingList settings={offer.accept} />
      </Stack>
    </Notice>
  );
}
