import { crc32 } from '../crc32';
import { MM_PER_INCH } from './figureSize';

const SIGNATURE_LENGTH = 8;
/** A chunk's length, type and checksum. */
const WRAPPING = 12;

/** The pHYs chunk: pixels a metre across and up (PNG specification, "Physical pixel dimensions"). */
function resolutionChunk(dpi: number): Uint8Array<ArrayBuffer> {
  const chunk = new Uint8Array(WRAPPING + 9);
  const view = new DataView(chunk.buffer);
  const perMetre = Math.round((1000 * dpi) / MM_PER_INCH);
  view.setUint32(0, 9);
  chunk.set(new TextEncoder().encode('pHYs'), 4);
  view.setUint32(8, perMetre);
  view.setUint32(12, perMetre);
  view.setUint8(16, 1);
  view.setInt32(17, crc32([chunk.subarray(4, 17)]));
  return chunk;
}

/** Records the resolution in a PNG, in place of any that the browser wrote, so that it is placed at its true size. */
export function withResolution(png: Uint8Array<ArrayBuffer>, dpi: number): Blob {
  const view = new DataView(png.buffer, png.byteOffset);
  const parts = [png.subarray(0, SIGNATURE_LENGTH)];
  for (let start = SIGNATURE_LENGTH; start < png.length; ) {
    const end = start + WRAPPING + view.getUint32(start);
    const type = String.fromCharCode(...png.subarray(start + 4, start + 8));
    if (type !== 'pHYs') parts.push(png.subarray(start, end));
    if (type === 'IHDR') parts.push(resolutionChunk(dpi));
    start = end;
  }
  return new Blob(parts, { type: 'image/png' });
}
