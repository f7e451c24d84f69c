// Tells why a file that was plainly meant as a job holds none.

/** How programs and web pages write ESC. */
export const ESCAPE_AS_TEXT =
  /\\+(?:u001b|u\{1b\}|x0{0,2}1b|0?33|e(?=[A-Z#%]))|\bChr[W$]?\((?:27|&H1B)\)|&#(?:27|x1b);|&lt;ESC&gt;|[{(]ESC[})]|%1B(?=[A-Z])/i;

const OTHER_LANGUAGES: readonly (readonly [string, RegExp])[] = [
  ["ZPL", /\^XA/],
  ["TSPL", /^SIZE [\d.]+.*,[^]{0,4000}^(?:CLS|GAP)\b/m],
  ["CPCL", /^! \d+ \d+ \d+ \d+ \d+\s*$/m],
  ["EPL", /^N\s*$[^]{0,4000}^[AB]\d+,\d+,\d,/m],
];

export type Damage =
  | { readonly kind: "sandbox-profile" | "escapes-as-text" | "escapes-lost" | "hex-digits" }
  | { readonly kind: "other-language"; readonly language: string }
  | { readonly kind: "escapes-replaced"; readonly by: string };

const SAMPLE_LENGTH = 20_000;

/** For the text of a file that holds no command. */
export function damageOf(whole: string): Damage | undefined {
  const text = whole.slice(0, SAMPLE_LENGTH);
  if (/\(version\s+\d\)|\((?:allow|deny|import|define)\s/.test(text)) return { kind: "sandbox-profile" };
  const language = OTHER_LANGUAGES.find(([, pattern]) => pattern.test(text))?.[0];
  if (language) return { kind: "other-language", language };
  if (ESCAPE_AS_TEXT.test(text)) return { kind: "escapes-as-text" };
  if (/^(?:02)?(?:0D|0A)*1B41[\dA-F]*$/i.test(hexDigitsIn(text))) return { kind: "hex-digits" };
  const by = /(\^\[|ESC[ +-]?|0x1B ?|[^\w\s])A\s*\1[A-Z#%]/.exec(text)?.[1];
  if (by && whole.includes(`${by}Z`)) return { kind: "escapes-replaced", by };
  const looksLikeJob = /A[^]{0,200}?(?:H\d+\s*V\d|V\d+\s*H\d)/.test(text) && /Z\W*$/.test(whole.slice(-20));
  return looksLikeJob ? { kind: "escapes-lost" } : undefined;
}

/** A hex dump without what stands between its bytes. */
export function hexDigitsIn(text: string): string {
  return text.replace(/0x|[\s,:-]/gi, "");
}
