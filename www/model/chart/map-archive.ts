// A PMTiles file as a source of tiles.
import { Compression, FileSource, PMTiles, TileType, type Header } from "pmtiles";

const DRAWN = [TileType.Mvt, TileType.Png, TileType.Jpeg, TileType.Webp, TileType.Avif];

let opened = 0;

/** The archive and its header. One that is cut short, or holds tiles that cannot be drawn, throws. */
export async function checked(file: Blob): Promise<{ archive: PMTiles; header: Header; isVector: boolean }> {
  // The library caches by name.
  const archive = new PMTiles(new FileSource(new File([file], `own-${opened++}`)));
  const header = await archive.getHeader().catch(() => undefined);
  if (!header || header.tileDataOffset + (header.tileDataLength ?? 0) > file.size) throw new Error("it is damaged or cut short");
  if (!DRAWN.includes(header.tileType))
    throw new Error(
      `its tiles are ${header.tileType === TileType.Mlt ? "MapLibre Tiles" : "of no known type"}, and the page draws only MVT, PNG, JPEG, WebP and AVIF`,
    );
  if ([header.tileCompression, header.internalCompression].some((way) => way > Compression.Gzip))
    throw new Error("it is compressed with Brotli or Zstandard, and the page reads only gzip");
  return { archive, header, isVector: header.tileType === TileType.Mvt };
}
