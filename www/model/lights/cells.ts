// The site's cells of lights. docs/formats.md describes them.
import type { LeadingLine } from "littrow";
import { NAUTICAL_MILE } from "../../text/numbers.js";
import type { Landmark } from "../rows/marks.js";
import type { Scope } from "../chart/scope.js";

export interface LightIndex {
  side: number;
  /** The last notice of each volume, as a year and a week. */
  notices: Record<string, number>;
  cells: string[];
}

export interface ListedLight extends Landmark {
  volume: string;
}

export function readLightCell(text: string): ListedLight[] {
  return text.split("\n").map((line) => {
    const [name = "", place, ident, lat, lon, accuracy, type, height, range, volume = "", floating, caution, lines] =
      line.split("\t");
    const leading = lines?.split(";").map((text): LeadingLine => {
      const [bearing = NaN, rearLat = NaN, rearLon = NaN] = text.split(" ").map(Number);
      return { bearing, rear: [rearLon, rearLat] };
    });
    const sizes = {
      accuracy: Number(accuracy),
      height: Number(height) || undefined,
      range: Number(range) * NAUTICAL_MILE || undefined,
    };
    return {
      name,
      place,
      ident,
      type,
      position: [Number(lon), Number(lat)],
      ...sizes,
      list: "NGA",
      volume,
      floating: Boolean(floating),
      caution,
      leading,
    };
  });
}

/** Returns the names of the cells that lie within `margin` degrees of a view. */
export function cellsAbout({ side, cells }: LightIndex, { center, radius }: Scope, margin = 0): string[] {
  const reach = radius + margin;
  return cells.filter((name) => {
    const [west = NaN, south = NaN] = name.split("_").map(Number);
    const east = Math.abs(((west + side / 2 - center[0] + 540) % 360) - 180) - side / 2;
    return Math.abs(south + side / 2 - center[1]) < side / 2 + reach && east * Math.cos((center[1] * Math.PI) / 180) < reach;
  });
}

export function listInWords(volumes: string[], { notices }: LightIndex): string {
  const dated = volumes.map(
    (volume) =>
      `Pub. ${volume}, corrected to week ${Number(String(notices[volume]).slice(4))} of ${String(notices[volume]).slice(0, 4)}`,
  );
  return `The lights are from the NGA's List of Lights: ${dated.join("; ")}. They may have changed since.`;
}
