import type { CommandSpec } from "../../language/grammar/command-spec";
import { modelsWith } from "../../language/grammar/limits";
import { parametersOf } from "../../language/grammar/parameters";
import type { Model } from "../../language/models/model";
import { capitalised, describeLack, describeLimits } from "../describe";
import { oneLine, type Block, type Fact } from "../markup";
import { formsOn } from "../parameter-at";
import { describeForm } from "../signature";
import { exampleFor } from "./defaults";

const LONGEST_EXAMPLE = 160;

/** What the completion list shows beside a command. */
export function documentCommand(spec: CommandSpec, model: Model): Block[] {
  const forms = formsOn(spec, model);
  const limits = forms
    .flatMap(({ parts }) => parametersOf(parts))
    .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index)
    .map((parameter): Fact => [capitalised(parameter.name), describeLimits(spec, parameter, model)]);
  const lack = describeLack(spec, model);
  const owners = lack ? modelsWith(spec).map(({ id }) => id) : [];
  return [
    { kind: "help", markdown: spec.help },
    { kind: "text", text: lack ? `${capitalised(lack)}. These have it: ${owners.join(", ")}.` : "" },
    ...[...new Set(forms.map((form) => describeForm(spec, form)))].map((text): Block => ({ kind: "text", text })),
    { kind: "facts", facts: limits.filter(([, allowed]) => allowed) },
    { kind: "example", sbpl: oneLine(exampleFor(spec, model).text, LONGEST_EXAMPLE) },
  ];
}
