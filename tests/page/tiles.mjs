// Tiles of one colour, and a PMTiles file of them, after version 3 of its specification.
import { crc32, deflateSync } from "node:zlib";

export function png(colour) {
  const chunk = (type, data) => {
    const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
    whole.writeUInt32BE(data.length);
    whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
    return whole;
  };
  const onePixel = Buffer.from([0, 0, 0, 1, 0, 0, 0, 1, 8, 2, 0, 0, 0]);
  const chunks = [
    chunk("IHDR", onePixel),
    chunk("IDAT", deflateSync(Buffer.from([0, ...colour]))),
    chunk("IEND", Buffer.alloc(0)),
  ];
  return Buffer.concat([Buffer.from("\x89PNG\r\n\x1a\n", "latin1"), ...chunks]);
}

/** The whole earth to zoom 2, as one run of 21 like tiles. */
export function pmtiles(colour, attribution) {
  const [tile, metadata, header] = [png(colour), Buffer.from(JSON.stringify({ attribution })), Buffer.alloc(127)];
  const directory = Buffer.from([1, 0, 21, tile.length, 1]);
  const tiles = 127 + directory.length + metadata.length;
  header.write("PMTiles\x03");
  [127, directory.length, 127 + directory.length, metadata.length, tiles, 0, tiles, tile.length, 21, 1, 1].forEach(
    (value, place) => header.writeBigUInt64LE(BigInt(value), 8 + 8 * place),
  );
  header.set([1, 1, 1, 2, 0, 2], 96);
  [-180, -85, 180, 85].forEach((degrees, place) => header.writeInt32LE(degrees * 1e7, 102 + 4 * place));
  return Buffer.concat([header, directory, metadata, tile]);
}
