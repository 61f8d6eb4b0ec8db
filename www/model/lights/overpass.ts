// Seamarks, towers and peaks from OpenStreetMap's Overpass service.
import type { LonLat } from "littrow";
import { FOOT } from "../../text/numbers.js";
import { sentence } from "../../text/sentences.js";
import type { Landmark } from "../rows/marks.js";
import type { Scope } from "../chart/scope.js";

export const OVERPASS_HOST = "overpass-api.de";

/** The largest radius of a query in degrees, and the most features that a query returns. */
export const WIDEST_ASKED = 0.6;
const MOST = 2000;

/** The assumed accuracy, in metres, of a position that was traced from aerial imagery. */
const ACCURACY = 30;

interface Found {
  lat?: number;
  lon?: number;
  center?: { lat: number; lon: number };
  tags?: Record<string, string>;
}

export function overpassQuery({ center: [lon, lat], radius }: Scope): string {
  const wide = radius / Math.max(0.05, Math.cos((lat * Math.PI) / 180));
  // A view across the antimeridian is a box on each side of it.
  const boxes = [-360, 0, 360]
    .map((turn) => [Math.max(-180, lon + turn - wide), Math.min(180, lon + turn + wide)] as const)
    .filter(([west, east]) => west < east)
    .map(([west, east]) =>
      [Math.max(-90, lat - radius), west, Math.min(90, lat + radius), east].map((degrees) => degrees.toFixed(4)),
    );
  const wanted = [
    'nwr["seamark:type"~"^(light_major|light_minor|landmark|beacon_.*)$"]',
    'nwr["man_made"~"^(lighthouse|tower|water_tower|chimney|mast)$"]',
    'node["natural"="peak"]["name"]',
  ];
  const parts = boxes.flatMap((box) => wanted.map((kind) => `${kind}(${box.join()});`));
  return `[out:json][timeout:25];(${parts.join("")});out center ${MOST};`;
}

export function overpassRefusal(status: number): string {
  const causes: Record<number, string> = {
    406: "it refuses this page, as it does those on a private address",
    429: "it is busy; try again in a minute",
    504: "it is overloaded; try again later, or with a closer view",
  };
  return causes[status] ?? `it answered ${status}`;
}

/** Parses a height tag, which is in metres unless it names feet. A range or an estimate is ignored. */
function metresOf(tag: unknown): number | undefined {
  const [, figures, feet] = /^(\d+(?:[.,]\d{1,2})?)\s*(?:m|met(?:er|re)s?|(ft|feet|'))?$/i.exec(String(tag).trim()) ?? [];
  return Math.round(10 * Number(figures?.replace(",", ".")) * (feet ? FOOT : 1)) / 10 || undefined;
}

function landmark({ lat, lon, center, tags = {} }: Found): Landmark[] {
  const position = [lon ?? center?.lon, lat ?? center?.lat];
  if (!position.every((degrees, axis) => typeof degrees === "number" && Math.abs(degrees) <= (axis ? 90 : 180))) return [];
  const type = String(tags["seamark:type"] ?? tags.man_made ?? tags.natural ?? "mark").replaceAll("_", " ");
  // A tower's `height` tag is measured from its foot and not from the sea, so it cannot be used for a range.
  const height = metresOf(tags["seamark:light:height"] ?? tags["seamark:light:1:height"] ?? (tags.natural && tags.ele));
  const name = String(tags["seamark:name"] ?? tags.name ?? sentence(type).slice(0, -1));
  return [{ name, type, position: position as LonLat, height, accuracy: ACCURACY, list: "OSM" }];
}

/** Parses an Overpass response. A time-out is reported as a `remark` in a response that otherwise looks complete. */
export function readOverpass(text: string): { landmarks: Landmark[]; isCut: boolean } {
  const { elements, remark } = (/^\s*\{/.test(text) ? JSON.parse(text) : {}) as { elements?: Found[]; remark?: string };
  if (remark)
    throw new Error(
      /timed out|memory/.test(remark) ? "it ran out of time; try a closer view" : `it says: ${String(remark).slice(0, 200)}`,
    );
  if (!Array.isArray(elements)) throw new Error("its answer is not a list of things");
  return { landmarks: elements.flatMap(landmark), isCut: elements.length >= MOST };
}
