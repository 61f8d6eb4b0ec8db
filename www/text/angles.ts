// A sextant's angles as text.

/** Degrees and minutes, in the form in which they are typed. */
export function sextantText(degrees: number, digits = 1): string {
  const minutes = Number((Math.abs(degrees) * 60).toFixed(digits));
  return `${degrees < 0 ? "-" : ""}${Math.floor(minutes / 60)}°${(minutes % 60).toFixed(digits).padStart(digits + 3, "0")}′`;
}
