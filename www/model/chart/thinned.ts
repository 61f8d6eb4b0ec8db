/** An evenly spaced sample of a list, including its last item. The sample changes little as the list grows. */
export function thinned<T>(all: readonly T[], most: number): T[] {
  const every = Math.ceil(all.length / (most - 1));
  return all.length <= most ? [...all] : all.filter((_, index) => index % every === 0 || index === all.length - 1);
}
