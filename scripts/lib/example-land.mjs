// The land that the developers' examples draw, as GeoJSON.
import { join } from "node:path";
import { bboxClip } from "@turf/bbox-clip";
import { land } from "./coast.mjs";
import { write } from "./freshness.mjs";

/** @param {string} folder */
export function writeExampleLand(folder) {
  /** @type {(name: string, polygons: number[][][][]) => void} */
  const writeLand = (name, coordinates) => {
    const collection = {
      type: "FeatureCollection",
      features: [{ type: "Feature", properties: {}, geometry: { type: "MultiPolygon", coordinates } }],
    };
    write(
      join(folder, `${name}.json`),
      JSON.stringify(collection, (_, value) => (typeof value === "number" ? Number(value.toFixed(3)) : value)),
    );
  };
  // Rings that cross the antimeridian are first brought to one side of it, far from the Atlantic.
  const flat = land("50m").map((rings) =>
    rings.map((ring) =>
      ring.some(([lon = 0]) => lon > 170) ? ring.map(([lon = 0, lat = 0]) => [lon < -160 ? lon + 360 : lon, lat]) : ring,
    ),
  );
  const clipped = bboxClip({ type: "MultiPolygon", coordinates: flat }, [-75, 30, 45, 84]).geometry.coordinates;
  writeLand(
    "atlantic",
    /** @type {number[][][][]} */ (clipped).filter((rings) => rings.length > 0),
  );
  writeLand("world", land("110m"));
}
