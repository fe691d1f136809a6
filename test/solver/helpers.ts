import { readFileSync } from "node:fs";
import loadHighs from "highs";
import { compile } from "../../src/solver/instance/instance";
import { lowestValue, valueStep } from "../../src/solver/instance/value-range";
import { GlobalBounds } from "../../src/solver/proof/global-bounds";
import { Proof } from "../../src/solver/proof/proof";
import { DEFAULT_TUNING } from "../../src/solver/tuning";
import { serve } from "../../src/solver/workers/serve";

export const highs = await loadHighs();

/** Far more than any test needs: a run ends as soon as it is proved. */
export const AMPLE_SECONDS = 120;

/** `FIELDWEEK_CASES=5000` makes the property tests run that many random problems each. */
export const seeds = (usual, first = 1) =>
  Array.from({ length: Number(process.env.FIELDWEEK_CASES ?? usual) }, (_, index) => first + index);

const read = (suite, name) => JSON.parse(readFileSync(`test/fixtures/cases/${suite}/${name}.json`, "utf8"));

export const knownCase = (suite, name) => ({ name, problem: read(suite, name), ...read(suite, "expected")[name] });

export const knownCases = (suite) => Object.keys(read(suite, "expected")).map((name) => knownCase(suite, name));

/** Workers on the test's own thread. `fails` may pick tasks that end in a failure, as when a worker dies. */
export const inProcess = (fails = () => false) => ({
  cores: 1,
  spawn(onReply) {
    const handle = serve(onReply, async () => highs);
    const die = () => onReply({ kind: "failure", detail: "out of memory" });
    return {
      post: (task) => setImmediate(() => (fails(task) ? die() : handle(structuredClone(task)))),
      terminate() {},
    };
  },
});

/** The proof alone, with no plan from the search. Returns every bound that it claimed, and its best value. */
export function prove(problem, tuning) {
  const bounds = [];
  const listener = { onBound: (bound) => bounds.push(bound), onPlan() {}, onHint() {} };
  const deadline = performance.now() + 1000 * AMPLE_SECONDS;
  const globalBounds = new GlobalBounds(
    listener,
    lowestValue(problem, Infinity),
    valueStep(problem, Infinity),
    deadline,
  );
  Array.from(new Proof(highs, compile(problem, { tuning: { ...DEFAULT_TUNING, ...tuning } }), globalBounds).run());
  return { bounds, value: globalBounds.value };
}

export const BRANCHING_ALONE = { fewCustomers: Infinity, cuts: false, enumeration: false };
