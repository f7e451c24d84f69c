import type { Piece } from "../outgoing/parcel";

/** Gathers pieces into groups that are written at once. `mostPieces` is asked anew for each group. */
export function* groupsOf(pieces: Iterable<Piece>, mostBytes: number, mostPieces: () => number): Iterable<Piece[]> {
  let [group, bytes]: [Piece[], number] = [[], 0];
  for (const piece of pieces) {
    group.push(piece);
    bytes += piece.bytes.length;
    if (bytes < mostBytes && group.length < mostPieces()) continue;
    yield group;
    [group, bytes] = [[], 0];
  }
  if (group.length > 0) yield group;
}
