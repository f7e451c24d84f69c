import type { Check } from "../check";

export const unencodableText: Check = {
  code: "unencodable-text",
  severity: "error",
  summary: "A character that the chosen encoding cannot hold.",
  explanation:
    "Text is sent in the encoding that `--encoding`, the header comment or the setting names. A character that it " +
    "lacks would reach the printer as `?`. Choose another encoding, and the matching code page with `CE` or `KC`.",
  *findInSource({ wire, source, encoding }) {
    for (const inSource of wire.unencodable) {
      const character = source.text.slice(inSource.start, inSource.end);
      yield {
        inSource,
        message: `"${character}" cannot be written in ${encoding}. The printer would get "?" instead.`,
      };
    }
  },
};
