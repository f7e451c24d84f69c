// Python's `with`, and C#'s `using`.
import type { NodeOf } from "../syntax/nodes";
import { assign } from "./assignment";
import { callIfAny } from "./objects";
import type { Run } from "./run";
import { NOTHING, type Value } from "./values";

export function runWith(run: Run, { value, target, body }: NodeOf<"with">): Value {
  const { scope, trail, stack, atYield } = run;
  const depth = stack.length;
  let [hasRun, exit] = [false, run.exit];
  const runBody = (entered: Value): void => {
    const above = stack.splice(depth);
    [hasRun, run.atYield] = [true, atYield];
    run.within(scope, trail, () => {
      if (target) assign(run, target, entered, "declare");
      run.evaluate(body);
    });
    stack.push(...above);
    [exit, run.exit] = [run.exit, undefined];
  };
  run.atYield = runBody;
  const subject = run.evaluate(value);
  if (!hasRun) {
    runBody(callIfAny(run, subject, ["__enter__", "__aenter__"], value) ?? subject);
    callIfAny(run, subject, ["__exit__", "__aexit__", "Dispose"], { start: body.end, end: body.end });
  }
  run.exit ??= exit;
  return NOTHING;
}
