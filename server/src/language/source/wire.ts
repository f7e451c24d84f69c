import type { Bytes } from "../../base/bytes";
import type { Span } from "../../base/span";
import type { Notation } from "./notation";
import type { SourceMap } from "./offset-map";

/** The bytes that a source sends, and the way back to the source. */
export interface Wire {
  readonly bytes: Bytes;
  readonly map: SourceMap;
  readonly notation: Notation;
  /** What the text was encoded in. Undefined where the bytes are a raw file's own. */
  readonly encoding: string | undefined;
  /** In the source: characters that the encoding cannot hold. Each is sent as `?`. */
  readonly unencodable: readonly Span[];
}
