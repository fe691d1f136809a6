import type { ReactElement } from "react";
import type { Scene } from "../../map/scene";
import { FilterBar } from "../common/FilterBar";
import { Hint } from "../common/Hint";
import { Stack } from "../common/Stack";
import { useFormat } from "../common/use-format";
import { useMessages } from "../state/pane-context";
import type { Focus } from "../state/state";
import type { PlanView } from "../worker/views";
import { MapCanvas } from "./MapCanvas";
import { MapKey } from "./MapKey";
import { PlaceCard } from "./PlaceCard";

export function MapView({ plan, scene, focus }: { plan: PlanView; scene: Scene; focus: Focus }): ReactElement {
  const text = useMessages("map");
  const { number } = useFormat(plan);
  const { filter, place } = focus;
  return (
    <Stack>
      <FilterBar plan={plan} filter={filter} />
      <MapCanvas scene={scene} focus={focus} />
      {place ? (
        <PlaceCard plan={plan} place={place} />
      ) : (
        <MapKey scene={scene} reps={plan.reps.filter(({ id }) => id === (filter.rep ?? id))} />
      )}
      {scene.unplaced > 0 && <Hint>{text.unplaced(number(scene.unplaced))}</Hint>}
    </Stack>
  );
}
