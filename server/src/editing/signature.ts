import type { KeptFile } from "../core/kept-file";
import type { CommandSpec, Form } from "../language/grammar/command-spec";
import { parametersOf, type Parameter, type Part } from "../language/grammar/parameters";
import type { Model } from "../language/models/model";
import { quoted } from "../language/source/spell";
import { commandBefore } from "./cursor";
import { capitalised, describeLimits, meaningsInAnyForm } from "./describe";
import type { Block } from "./markup";
import { formsOn, parametersAt } from "./parameter-at";

export interface SignatureHelp {
  readonly signatures: readonly Signature[];
  readonly activeSignature: number;
  readonly activeParameter: number;
  /** The cursor is in the text or the data, where help that nobody asked for would be in the way. */
  readonly isInData: boolean;
}

export interface Signature {
  readonly label: string;
  readonly title: string;
  /** Each label is a part of the signature's own. */
  readonly parameters: readonly { readonly label: string; readonly documentation: readonly Block[] }[];
}

export function signatureHelp(file: KeptFile, offset: number): SignatureHelp | undefined {
  const passage = file.before(offset);
  const { model } = passage;
  const cursor = commandBefore(passage, offset);
  const { spec, form: readAs, args } = cursor?.command.reading ?? {};
  if (!cursor || !spec || !readAs || cursor.at <= spec.code.length) return undefined;

  const [next] = parametersAt(cursor, model);
  const form = next?.form ?? readAs;
  const parameters = parametersOf(form.parts);
  const active = next?.parameter ?? args?.findLast(({ end }) => end <= cursor.at)?.parameter ?? parameters[0];
  if (!active) return undefined;
  // Forms that differ only in their values look the same, so one stands for them all.
  const byLabel = new Map([...formsOn(spec, model), form].map((each) => [describeForm(spec, each), each]));
  const forms = [...byLabel.values()];
  return {
    signatures: forms.map((each) => signatureOf(spec, each, model)),
    activeSignature: forms.indexOf(form),
    activeParameter: parameters.indexOf(active),
    isInData: active.kind === "text" || active.kind === "counted",
  };
}

/** `F‹labels›‹direction›‹step›[,‹digits›]`. */
export function describeForm({ code }: CommandSpec, { parts }: Form): string {
  return quoted(code) + parts.map(describePart).join("");
}

function describePart(part: Part): string {
  if (typeof part === "string") return quoted(part);
  if (!("parts" in part)) return `‹${part.name}›`;
  return `[${part.parts.map(describePart).join("")}]${part.kind === "repeated" ? "…" : ""}`;
}

function signatureOf(spec: CommandSpec, form: Form, model: Model): Signature {
  return {
    label: describeForm(spec, form),
    title: spec.title,
    parameters: parametersOf(form.parts).map((parameter) => ({
      label: describePart(parameter),
      documentation: documentParameter(spec, parameter, model),
    })),
  };
}

function documentParameter(spec: CommandSpec, parameter: Parameter, model: Model): Block[] {
  const meanings = Object.entries(meaningsInAnyForm(spec, parameter, model));
  const explained = meanings.map(([value, meaning]) => `${quoted(value)} = ${meaning}`).join("; ");
  const limits = parameter.kind === "choice" ? "" : describeLimits(spec, parameter, model);
  const allowed = [limits, explained].filter(Boolean).join("; ");
  return [
    { kind: "facts", facts: allowed ? [[capitalised(parameter.name), allowed]] : [] },
    { kind: "help", markdown: parameter.help ?? "" },
  ];
}
