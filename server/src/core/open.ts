// The front door. Every host opens its files here, so all have the same rules for encodings, options and data.
import type { Bytes } from "../base/bytes";
import { refuseIfTooLarge } from "../base/limits";
import { Refusal } from "../base/refusal";
import { fromUtf8 } from "../base/unicode";
import type { Memory } from "../label/printer/state";
import { describeUnknownModel, findModel } from "../language/models/find-model";
import type { Model } from "../language/models/model";
import { GENERIC } from "../language/models/models";
import { readStock, STOCK_FORMAT } from "../language/models/stock";
import type { ControlCodes } from "../language/parser/control-codes";
import { readDocument, type Choices } from "../language/source/document";
import { isKnownEncoding } from "../language/source/encoding";
import { decodeSource, type Source } from "../language/source/source";
import { KeptFile } from "./kept-file";
import { OpenedFile, type OpenOptions } from "./opened-file";

/** A file's bytes, or its text with what else is known of it. */
export type Content = Uint8Array | Source;

/** Opens a file whose jobs flow through one at a time, so that any number need the memory of one. */
export function openFile(content: Content, options: OpenOptions = {}): OpenedFile {
  return new OpenedFile(readDocument(sourceOf(content, options), options), options);
}

/** Opens a file and keeps all its jobs. Those that it shares with an `earlier` version are not read, run or checked again. */
export function openToEdit(content: Content, options: OpenOptions = {}, earlier?: KeptFile): KeptFile {
  const document = readDocument(sourceOf(content, options), { ...options, earlier: earlier?.document });
  return new KeptFile(document, options, undefined, earlier);
}

/** The file as it would be with another text, to try an edit. It costs about what the jobs that differ cost. */
export function withText(file: KeptFile, text: string): KeptFile {
  return openToEdit({ text }, file.options, file);
}

/** Opens bytes as a printer gets them: nothing in them is notation, a header or a placeholder. */
export function openReceived(
  { bytes, codes }: { readonly bytes: Bytes; readonly codes: ControlCodes },
  model: Model,
  memory?: Memory,
): OpenedFile {
  const document = readDocument({ text: fromUtf8(bytes), bytes }, { isLiteral: true, overrides: { model: model.id } });
  return new OpenedFile({ ...document, codes }, { memory });
}

/** With no id, `generic`. */
export function modelNamed(id: string | undefined): Model {
  const model = id === undefined ? GENERIC : findModel(id);
  if (!model) throw new Refusal(describeUnknownModel(id!), "unknown-model");
  return model;
}

function sourceOf(content: Content, { overrides = {} }: OpenOptions): Source {
  refuseBadChoices(overrides);
  if (!("text" in content)) return decodeSource(content, overrides.encoding);
  refuseIfTooLarge(content.text.length, "The file is");
  return content;
}

/** A header or a setting that is not understood is passed over, but what a user asks for outright is not. */
function refuseBadChoices({ model, encoding, size }: Choices): void {
  modelNamed(model);
  if (encoding !== undefined && !isKnownEncoding(encoding)) {
    const message = `"${encoding}" is not an encoding that jobs can be sent in. Try utf-8, cp858 or shift_jis.`;
    throw new Refusal(message, "bad-option");
  }
  if (size !== undefined && !readStock(size, GENERIC)) {
    throw new Refusal(`"${size}" is not a size. ${STOCK_FORMAT}`, "bad-option");
  }
}
