import { Button } from "@fluentui/react-components";
import { useState, type ReactElement } from "react";
import { Disclosure } from "../common/Disclosure";
import { Stack } from "../common/Stack";
import { useMessages, usePane } from "../state/pane-context";
import { amountOf, CostField } from "./CostField";
import type { Costs } from "./tasks";

export function AdviceStart({
  hasAdvice,
  onFind,
}: {
  hasAdvice: boolean;
  onFind: (costs: Costs) => void;
}): ReactElement {
  const text = useMessages("advice");
  const { isBusy } = usePane();
  const [weekly, setWeekly] = useState("");
  const [night, setNight] = useState("");
  const costs = { weeklyCost: amountOf(weekly), nightCost: amountOf(night) };
  return (
    <Stack gap="m">
      {!hasAdvice && <span>{text.intro}</span>}
      <Button disabled={isBusy || Object.values(costs).some(Number.isNaN)} onClick={() => onFind(costs)}>
        {hasAdvice ? text.findAgain : text.find}
      </Button>
      <Disclosure title={text.costs}>
        <Stack>
          <CostField label={text.weeklyCost} hint={text.weeklyCostHint} value={weekly} onChange={setWeekly} />
          <CostField label={text.nightCost} hint={text.nightCostHint} value={night} onChange={setNight} />
        </Stack>
      </Disclosure>
    </Stack>
  );
}
