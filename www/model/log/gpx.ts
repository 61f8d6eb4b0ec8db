// A deck log's fixes and track as a GPX file.
import type { Passage } from "littrow";
import { NAUTICAL_MILE, plain } from "../../text/numbers.js";
import { instant } from "../plot/times.js";
import { POINT_TITLES, clockOf, fixTitle } from "./words.js";

/** A character that XML cannot hold becomes U+FFFD. */
const escaped = (text: string): string =>
  text
    .replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`)
    .replace(/[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu, "\ufffd");

/** Writes a passage as GPX. Each fix is a waypoint, and the track has every point. */
export function logAsGpx(title: string, { track, fixes }: Pick<Passage, "track" | "fixes">): string {
  const point = (tag: string, [lon, lat]: readonly [number, number], time: string, name: string, reach?: number): string =>
    // GPX's longitudes stop short of 180.
    `<${tag} lat="${lat.toFixed(7)}" lon="${(lon > 179.99999995 ? -180 : lon).toFixed(7)}"><time>${time}</time>` +
    `<name>${name} ${clockOf(instant(time))}</name>` +
    `${reach === undefined ? "" : `<desc>95% within ${plain(reach / NAUTICAL_MILE, 2)} NM</desc>`}</${tag}>\n`;
  const reaches = new Map(track.filter(({ kind }) => kind === "fix").map(({ time, reach }) => [time, reach]));
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n<gpx version="1.1" creator="Littrow" xmlns="http://www.topografix.com/GPX/1/1">\n',
    ...fixes.map((fix) => point("wpt", fix.position, fix.time, fixTitle(fix), reaches.get(fix.time))),
    `<trk><name>${escaped(title)}</name><trkseg>\n`,
    ...track.map(({ position, time, kind, reach }) => point("trkpt", position, time, POINT_TITLES[kind], reach)),
    "</trkseg></trk>\n</gpx>\n",
  ].join("");
}
