// The maps that can stand under a plot.

export type MapChoice =
  { kind: "file"; name: string } | { kind: "openfreemap" } | { kind: "openstreetmap" } | { kind: "address"; url: string };

export const HOSTS = { openfreemap: "tiles.openfreemap.org", openstreetmap: "tile.openstreetmap.org" };

/** The host of a tile address. One that cannot serve throws. */
export function hostOf(address: string): string {
  if (!/^https?:\/\/[^/{}]+\/\S*$/.test(address) || !["{z}", "{x}", "{y}"].every((part) => address.includes(part)))
    throw new Error("write it as https://host/path/{z}/{x}/{y}.png");
  return new URL(address).host;
}

/** The host that a map is fetched from. One's own file has none. */
export function mapHost(choice: MapChoice): string | undefined {
  return choice.kind === "file" ? undefined : choice.kind === "address" ? hostOf(choice.url) : HOSTS[choice.kind];
}
