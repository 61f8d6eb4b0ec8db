// d3-geo-projection has no types of its own.
declare module "d3-geo-projection" {
  export function geoLittrow(): import("d3-geo").GeoProjection;
  export const geoLittrowRaw: Required<import("d3-geo").GeoRawProjection> & ((lon: number, lat: number) => [number, number]);
}
