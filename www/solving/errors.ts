// Comlink passes on only the message of an error. The page and its workers both import this, to pass its data too.
import { transferHandlers } from "comlink";
import { refusedOf } from "../text/sentences.js";

const usual = transferHandlers.get("throw");

if (usual)
  transferHandlers.set("throw", {
    canHandle: usual.canHandle,
    serialize(thrown) {
      const { value } = thrown as { value: unknown };
      return [{ ...refusedOf(value), name: value instanceof Error ? value.name : "Error" }, []];
    },
    deserialize(data) {
      throw Object.assign(new Error(), data);
    },
  });
