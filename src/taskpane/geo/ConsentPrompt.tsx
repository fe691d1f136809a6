import type { ReactElement } from "react";
import type { Consent } from "../../job/geo/geo-job";
import { Disclosure } from "../common/Disclosure";
import { Hint } from "../common/Hint";
import { Prompt } from "../common/Prompt";
import { ShortList } from "../common/ShortList";
import { Stack } from "../common/Stack";
import { useMessages } from "../state/pane-context";

interface Props {
  consent: Consent;
  onAgree: () => void;
  onClose: () => void;
}

export function ConsentPrompt({ consent, onAgree, onClose }: Props): ReactElement {
  const text = useMessages("geo");
  return (
    <Prompt title={text.sendTo(consent.host)} confirm={{ label: text.agree, onConfirm: onAgree }} onClose={onClose}>
      <Stack>
        {consent.sentences.map((sentence) => (
          <div key={sentence}>{sentence}</div>
        ))}
        <Disclosure title={text.whatIsSent}>
          <ShortList items={consent.items} render={(item) => <Hint>{item}</Hint>} />
        </Disclosure>
      </Stack>
    </Prompt>
  );
}
