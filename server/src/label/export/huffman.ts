/** A prefix code. Each code's bits are reversed, as deflate writes them. An unused symbol has length 0. */
export interface PrefixCode {
  readonly lengths: Uint8Array;
  readonly codes: Uint16Array;
}

/** No count is taken as less than this share of all, which keeps every code within deflate's 15 bits. */
const RAREST_SHARE = 1 / 1024;

/** At least two symbols must have a count. */
export function huffmanCode(counts: Uint32Array): PrefixCode {
  // Each symbol is sorted as one number with its count, which needs no function to compare them.
  const keys: number[] = [];
  let total = 0;
  for (let symbol = 0; symbol < counts.length; symbol++) {
    total += counts[symbol]!;
    if (counts[symbol]! > 0) keys.push(counts[symbol]! * counts.length + symbol);
  }
  const least = Math.ceil(RAREST_SHARE * total);
  const sorted = new Float64Array(keys).sort();
  const used = keys.map((_, index) => sorted[index]! % counts.length);

  // The leaves are in order of weight, and so are the nodes that are made after them.
  const weights = used.map((symbol) => Math.max(least, counts[symbol]!));
  const parents = new Uint16Array(2 * used.length - 1);
  let [leaf, node] = [0, used.length];
  const takeLightest = (): number => {
    const index = leaf < used.length && (node === weights.length || weights[leaf]! <= weights[node]!) ? leaf++ : node++;
    parents[index] = weights.length;
    return weights[index]!;
  };
  while (weights.length < parents.length) weights.push(takeLightest() + takeLightest());

  const depths = new Uint8Array(parents.length);
  for (let index = parents.length - 2; index >= 0; index--) depths[index] = depths[parents[index]!]! + 1;
  const lengths = new Uint8Array(counts.length);
  used.forEach((symbol, index) => (lengths[symbol] = depths[index]!));
  return { lengths, codes: canonicalCodes(lengths) };
}

export function canonicalCodes(lengths: Uint8Array): Uint16Array {
  const next = new Uint32Array(17);
  for (let symbol = 0; symbol < lengths.length; symbol++) if (lengths[symbol]! > 0) next[lengths[symbol]! + 1]!++;
  for (let length = 2; length < next.length; length++) next[length] = (next[length - 1]! + next[length]!) << 1;
  const codes = new Uint16Array(lengths.length);
  for (let symbol = 0; symbol < lengths.length; symbol++) {
    const length = lengths[symbol]!;
    for (let code = length > 0 ? next[length]!++ : 0, bit = 0; bit < length; bit++, code >>= 1)
      codes[symbol] = (codes[symbol]! << 1) | (code & 1);
  }
  return codes;
}
