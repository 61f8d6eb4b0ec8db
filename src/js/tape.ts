// Serialises arguments as one array of numbers, the tape. src/wasm/tape.rs describes the format and reads it.
import { LittrowError } from "./error.js";

/** Marks a projection, and holds the spec that stands for it in a call. */
export const SPEC: unique symbol = Symbol.for("littrow.spec");

const DEEPEST = 40;
const LONGEST = 2 ** 25;
const USUAL = 4096;

class Tape {
  numbers = new Float64Array(USUAL);
  length = 0;

  private reserve(count: number): void {
    if (this.length + count <= this.numbers.length) return;
    if (this.length + count > LONGEST) throw new LittrowError("too-large", "the arguments are too large; divide the work");
    const longer = new Float64Array(Math.min(LONGEST, 2 * (this.length + count)));
    longer.set(this.numbers);
    this.numbers = longer;
  }

  private text(text: string): void {
    this.reserve(text.length + 1);
    this.numbers[this.length++] = text.length;
    for (let index = 0; index < text.length; index++) this.numbers[this.length++] = text.charCodeAt(index);
  }

  private tagged(tag: number, number: number): void {
    this.numbers[this.length++] = tag;
    this.numbers[this.length++] = number;
  }

  value(value: unknown, key: string, depth: number): void {
    this.reserve(2);
    if (typeof value === "number") return this.tagged(3, value);
    if (typeof value === "string") {
      this.numbers[this.length++] = 4;
      return this.text(value);
    }
    if (value === undefined || value === null || typeof value === "boolean") {
      this.numbers[this.length++] = typeof value === "boolean" ? Number(value) + 1 : 0;
      return;
    }
    if (typeof value !== "object") throw new LittrowError("wrong-type", `${key} must be plain data, not a ${typeof value}`);
    if (depth > DEEPEST) throw new LittrowError("wrong-type", `${key} holds itself, or is nested too deep`);
    if (Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value)) {
      const items = value as ArrayLike<unknown>;
      const count = items.length;
      this.reserve(count + 2);
      this.tagged(5, count);
      for (let index = 0; index < count; index++) this.value(items[index], key, depth + 1);
    } else if (value instanceof Date) {
      this.value(Number.isNaN(value.getTime()) ? "Invalid Date" : value.toISOString(), key, depth);
    } else if (SPEC in value) {
      this.value(value[SPEC], key, depth + 1);
    } else if (Symbol.toStringTag in value) {
      throw new LittrowError("wrong-type", `${key} must be plain data, not a ${String(value[Symbol.toStringTag])}`);
    } else {
      const names = Object.keys(value);
      this.tagged(6, names.length);
      for (const name of names) {
        this.text(name);
        this.value((value as Record<string, unknown>)[name], name, depth + 1);
      }
    }
  }
}

let spare: Tape | undefined;

/** Encodes the values as a tape, which is valid until the next call. */
export function encode(values: readonly unknown[]): Float64Array {
  // A getter among the values may itself call the library, so the spare tape is taken out while in use.
  const tape = spare ?? new Tape();
  spare = undefined;
  tape.length = 0;
  for (const value of values) tape.value(value, "an argument", 0);
  if (tape.numbers.length <= 16 * USUAL) spare = tape;
  return tape.numbers.subarray(0, tape.length);
}
