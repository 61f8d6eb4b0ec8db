// Node's usual report of tests, without the many that a name filter has passed over.
import { Readable } from "node:stream";
import { spec } from "node:test/reporters";

/** @param {AsyncIterable<import("node:test/reporters").TestEvent>} events */
export default async function* report(events) {
  async function* chosen() {
    for await (const event of events) if (!(event.type === "test:pass" && event.data.skip)) yield event;
  }
  yield* Readable.from(chosen()).pipe(new spec());
}
