// Tells SBPL from the other things that are written with ESC: terminal colours, ESC/POS, ESC/P and PCL.
import { ESC } from "../../../base/bytes";
import { GENERIC } from "../../models/models";
import { readCommand } from "../../parser/read-command";
import { byteNamed } from "../../source/names";
import { ESCAPE_STAND_IN, replaceMatches, standingIn } from "../evaluator/text";
import { HOLE, type Text } from "../evaluator/values";

/** A stand-in that we do not see swapped is swapped by code in another file. */
export function withStandInsSwapped(text: Text): Text {
  if (!ESCAPE_STAND_IN.test(text.flat)) return text;
  return replaceMatches(
    text,
    /(?:<|\[|\$?\{)(ESC|STX|ETX|CR|LF|GS|RS|EOT|0x[01][\dA-F])[>\]}]/gi,
    ([, name], matched) => standingIn(byteNamed(name!)!, matched),
  );
}

/** The characters as their author meant them, where the language misreads an ESC. */
export function asMeant({ pieces }: Text): string {
  return pieces.map((piece) => (piece.kind === "hole" ? HOLE : (piece.meant ?? piece.text))).join("");
}

export interface Shape {
  readonly starts: boolean;
  readonly ends: boolean;
  readonly hasPosition: boolean;
  readonly hasQuantity: boolean;
  readonly isSbpl: boolean;
}

const FOREIGN = /^(?:[[\]()a-z!*^_\\=>\0-\x1f]|&[a-z]|%-|[A-Z][\0-\x09\x0b\x0c\x0e-\x1f])/;
/** What a program that reads SBPL looks for. */
const PATTERN = /\\[dswDSW][*+{)]|\(\.[*+]|\[0-9\]|\(\?[:<P]|\.\*\?/;
/** Prose, not parameters. */
const EXPLAINED = /^(?:[AZ]|[HVQ]\d*) +\S/;

export function shapeOf(meant: string): Shape {
  const [, ...parts] = meant.split(ESC);
  const bodies = parts.map((part) => part.replace(/[\r\n\x02\x03][\s\x02\x03]*$/, ""));
  const has = (pattern: RegExp): boolean => bodies.some((body) => pattern.test(body));
  const starts = has(/^A[\s\ufffc]*$/);
  const ends = has(/^Z(?:[\s\x03\ufffc]|$)/);
  const [across, down] = [has(/^H(?:\d{1,5}\b|\d*[\ufffc{%@$#[])/), has(/^V(?:\d{1,5}\b|\d*[\ufffc{%@$#[])/)];
  const hasQuantity = has(/^Q/);
  const isSound = (body: string): boolean =>
    readCommand(body.slice(0, 200), GENERIC).faults.length === 0 && /^[A-Z#%]/.test(body);
  const isFramed = starts && ends && /^A/.test(bodies[0]!) && /^Z/.test(bodies.at(-1)!);
  const isLikely =
    (across && down) ||
    (starts && (ends || across || down) && has(/^(?:[HVQL]|A1V?|CS|#E)\d|^(?:Q|X[UMSBL]|A1V?)\ufffc|^X[UMSBL]./)) ||
    (isFramed &&
      bodies.every((body) => body.includes(HOLE) || isSound(body)) &&
      (bodies.length < 4 ? bodies.length > 2 || has(/\ufffc/) : has(/[\d\ufffc]/))) ||
    (ends && /^A/.test(bodies[0]!) && /H\d+.*V\d|V\d+.*H\d/s.test(bodies[0]!));
  const foreign = bodies.filter((body) => FOREIGN.test(body)).length;
  return {
    starts,
    ends,
    hasPosition: across || down,
    hasQuantity,
    isSbpl: isLikely && foreign * 3 <= bodies.length && !PATTERN.test(meant) && !has(EXPLAINED),
  };
}
