// The circles of a directed graph.

/** @typedef {ReadonlyMap<string, Iterable<string>>} Graph Each node, and the nodes that it uses. */

/**
 * Each largest set of two or more nodes that all reach one another, sorted. These are Tarjan's strongly connected
 * components.
 * @param {Graph} graph
 * @returns {string[][]}
 */
export function circles(graph) {
  /** @type {Map<string, number>} The place of each node on the stack, or Infinity once it has left. */
  const places = new Map();
  /** @type {string[]} */
  const stack = [];
  /** @type {string[][]} */
  const found = [];
  /**
   * @param {string} node
   * @returns {number} The lowest place on the stack that it reaches.
   */
  const visit = (node) => {
    const place = stack.push(node) - 1;
    places.set(node, place);
    let lowest = place;
    for (const next of graph.get(node) ?? []) lowest = Math.min(lowest, places.get(next) ?? visit(next));
    if (lowest === place) {
      const members = stack.splice(place);
      for (const member of members) places.set(member, Infinity);
      if (members.length > 1) found.push(members.sort());
    }
    return lowest;
  };
  for (const node of graph.keys()) if (!places.has(node)) visit(node);
  return found;
}
