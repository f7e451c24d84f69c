/** One way to encode the next characters of a message. */
export interface Move {
  /** The encoder's state after it. It starts in state 0. */
  readonly state: number;
  /** How many characters it takes; at least one. */
  readonly length: number;
  readonly cost: number;
}

/** The moves that encode a whole message at the least cost. Some run of moves must reach the end. */
export function cheapestPath<M extends Move>(
  length: number,
  offerMoves: (at: number, state: number, offer: (move: M) => void) => void,
  mayEndIn: (state: number) => boolean = () => true,
): M[] {
  const reached = Array.from({ length: length + 1 }, (): Path<M>[] => []);
  reached[0]![0] = { cost: 0 };
  for (let at = 0; at < length; at++) {
    reached[at]!.forEach((before, state) =>
      offerMoves(at, state, (move) => {
        const [paths, cost] = [reached[at + move.length]!, before.cost + move.cost];
        if (cost < (paths[move.state]?.cost ?? Infinity)) paths[move.state] = { cost, move, before };
      }),
    );
  }
  const ends = reached[length]!.filter((_, state) => mayEndIn(state));
  const moves: M[] = [];
  for (let path = ends.reduce((a, b) => (b.cost < a.cost ? b : a)); path.move; path = path.before!)
    moves.push(path.move);
  return moves.reverse();
}

interface Path<M> {
  readonly cost: number;
  readonly move?: M;
  readonly before?: Path<M>;
}

/** The values of neighbouring moves in one mode, joined. */
export function runsOf<Mode>(
  moves: readonly { readonly mode: Mode; readonly values: readonly number[] }[],
): { mode: Mode; values: number[] }[] {
  const runs: { mode: Mode; values: number[] }[] = [];
  for (const { mode, values } of moves) {
    if (runs.at(-1)?.mode === mode) runs.at(-1)!.values.push(...values);
    else runs.push({ mode, values: [...values] });
  }
  return runs;
}
