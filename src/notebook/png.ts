import { gzipSync, zlibSync } from "fflate";

const word = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
const text = (bytes: ArrayLike<number>): string => Array.from(bytes, (byte) => String.fromCharCode(byte)).join("");

function chunk(type: string, data: ArrayLike<number>): string {
  const body = new Uint8Array(4 + data.length);
  body.set(new TextEncoder().encode(type));
  body.set(data, 4);
  // A gzip file ends with the same checksum, least byte first, and then a length.
  const checksum = gzipSync(body, { level: 0 }).slice(-8, -4).reverse();
  return text(word(data.length)) + text(body) + text(checksum);
}

/** A `data:` address of the picture with these red, green, blue and alpha bytes. */
export function pngAddress(pixels: Uint8ClampedArray, width: number, height: number): string {
  const row = 4 * width;
  // Each row starts with a zero, which says that it is not filtered.
  const rows = new Uint8Array((row + 1) * height);
  for (let y = 0; y < height; y++) rows.set(pixels.subarray(y * row, (y + 1) * row), y * (row + 1) + 1);
  const header = chunk("IHDR", [...word(width), ...word(height), 8, 6, 0, 0, 0]);
  return `data:image/png;base64,${btoa(`\x89PNG\r\n\x1a\n${header}${chunk("IDAT", zlibSync(rows))}${chunk("IEND", [])}`)}`;
}
