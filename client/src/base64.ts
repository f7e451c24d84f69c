// A browser has no Buffer.
const CHUNK_BYTES = 8192;

export function toBase64(data: Uint8Array): string {
  let text = "";
  for (let at = 0; at < data.length; at += CHUNK_BYTES) {
    text += Reflect.apply(String.fromCharCode, null, data.subarray(at, at + CHUNK_BYTES));
  }
  return btoa(text);
}

export function fromBase64(base64: string): Uint8Array {
  const text = atob(base64);
  return new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
}
