// A PMTiles file as a source of tiles.
import { FileSource, PMTiles, TileType, type Header } from "pmtiles";

let opened = 0;

/** The archive and its header. One that is cut short, or holds tiles that cannot be drawn, throws. */
export async function checked(file: Blob): Promise<{ archive: PMTiles; header: Header; isVector: boolean }> {
  // The library caches by name.
  const archive = new PMTiles(new FileSource(new File([file], `own-${opened++}`)));
  const header = await archive.getHeader().catch(() => undefined);
  if (!header || header.tileDataOffset + (header.tileDataLength ?? 0) > file.size) throw new Error("it is damaged or cut short");
  if (header.tileType === TileType.Unknown) throw new Error("its tiles are of no known type");
  return { archive, header, isVector: header.tileType === TileType.Mvt };
}
