// Text inside a PNG file (the iTXt chunk of the PNG specification, section 11.3.3.4).

/** Where the signature and the header chunk, which must come first, end. */
const HEADER_END = 33;

export function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function textChunk(keyword: string, text: string): Uint8Array<ArrayBuffer> {
  // The zeros end the keyword, decline compression, and leave out a language and a translation.
  const body = new TextEncoder().encode(`iTXt${keyword}\0\0\0\0\0${text.replaceAll("\0", " ")}`);
  const chunk = new Uint8Array(body.length + 8);
  const numbers = new DataView(chunk.buffer);
  numbers.setUint32(0, body.length - 4);
  chunk.set(body, 4);
  numbers.setUint32(body.length + 4, crc32(body));
  return chunk;
}

export function withText(png: Blob, texts: Record<string, string>): Blob {
  const chunks = Object.entries(texts).map(([keyword, text]) => textChunk(keyword, text));
  return new Blob([png.slice(0, HEADER_END), ...chunks, png.slice(HEADER_END)], { type: png.type });
}
