import type { SourceEdit } from "../checks/check";
import type { SbplDocument } from "../language/source/document";
import { lineEndingOf } from "../language/source/header";
import { isCompiled } from "../language/source/notation";

/** Breaks a graphic's hex into indented lines, in the notations where line breaks are not sent. */
export function withWrappedHex(edit: SourceEdit, { source, wire }: SbplDocument): SourceEdit {
  if (!isCompiled(wire.notation)) return edit;
  const text = edit.text.replace(/(GH\d{6})?([0-9A-F]{97,})/g, (_, opening: string = "", hex: string) => {
    return opening + hex.replace(/.{1,96}/g, `${lineEndingOf(source.text)}  $&`);
  });
  return { ...edit, text };
}
