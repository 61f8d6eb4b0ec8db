export const EARTHS = Object.entries({
  WGS84: "WGS84",
  GRS80: "GRS80",
  intl: "International 1924",
  clrk66: "Clarke 1866",
  clrk80: "Clarke 1880",
  bessel: "Bessel",
  airy: "Airy",
  sphere: "Sphere",
});
