import { encode } from "uqr";

/** The modules of a QR code by row, with its quiet zone. Undefined if no code holds the text. */
export function qrModules(text: string): boolean[][] | undefined {
  try {
    return encode(text, { ecc: "L", boostEcc: true, border: 4 }).data;
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
