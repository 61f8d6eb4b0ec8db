/** An even choice of about so many, with the last. Most of those chosen stay so as more are added. */
export function thinned<T>(all: readonly T[], most: number): T[] {
  const every = Math.ceil(all.length / (most - 1));
  return all.length <= most ? [...all] : all.filter((_, index) => index % every === 0 || index === all.length - 1);
}
