// A workbook's zip archive, and the XML of its parts (ECMA-376, part 2).
import { unzipSync } from "fflate";
import { SaxesParser } from "saxes";
import { LittrowError } from "../error.js";

/** The most bytes that are unpacked: a sheet's XML is many times the size of its text. */
const LARGEST = 400 * 2 ** 20;

/** The bytes that are parsed at a time, so that no part is held as one string. */
const CHUNK = 2 ** 20;

export type Attributes = Partial<Record<string, string>>;

/**
 * Callbacks for walking XML. Names come without their namespace prefixes, which vary between the programs that write workbooks.
 */
export interface Visitor {
  open?(name: string, attributes: Attributes, parent: string | undefined): void;
  text?(text: string, within: readonly string[]): void;
  close?(name: string): void;
}

const begins = (bytes: Uint8Array, mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
export const isZip = (bytes: Uint8Array): boolean => begins(bytes, [0x50, 0x4b, 3, 4]);
/** Whether a file is a compound file, the container of an .xls and of any workbook with a password. */
export const isCompound = (bytes: Uint8Array): boolean => begins(bytes, [0xd0, 0xcf, 0x11, 0xe0]);

export const isTrue = (value: string | undefined): boolean => value === "1" || value === "true";

export const unreadable = (cause: string): LittrowError =>
  new LittrowError("unreadable-file", `${cause}; save the sheet as .xlsx or CSV`);
export const damaged = (cause: string): LittrowError => unreadable(`the workbook is damaged (${cause})`);

const local = (name: string): string => name.slice(name.indexOf(":") + 1);
const plain = (path: string): string => path.replaceAll("\\", "/").replace(/^\//, "").toLowerCase();

function guarded<Result>(part: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof LittrowError ? error : damaged(`${part}: ${error instanceof Error ? error.message : String(error)}`);
  }
}

export class Archive {
  /** The names of the parts, in lower case because they are case-insensitive. */
  readonly names: string[] = [];
  private unpacked = 0;

  constructor(private readonly bytes: Uint8Array) {
    if (isCompound(bytes)) throw unreadable("this is an old .xls workbook, or one with a password");
    if (!isZip(bytes)) throw unreadable("this is not an .xlsx workbook");
    guarded("its archive", () => unzipSync(bytes, { filter: ({ name }) => this.names.push(plain(name)) < 0 }));
  }

  private unpack(path: string): Uint8Array {
    const parts = unzipSync(this.bytes, {
      filter: ({ name, originalSize }) => {
        if (plain(name) !== path) return false;
        this.unpacked += originalSize;
        if (this.unpacked > LARGEST)
          throw new LittrowError("too-large", "the workbook is too large once it is unpacked; divide it");
        return true;
      },
    });
    const [part] = Object.values(parts);
    if (!part) throw damaged(`${path} is missing`);
    return part;
  }

  walk(path: string, visitor: Visitor): void {
    const parser = new SaxesParser();
    const within: string[] = [];
    parser.on("opentag", (tag) => {
      const attributes: Attributes = {};
      for (const key in tag.attributes) if (!key.startsWith("xmlns")) attributes[local(key)] = tag.attributes[key];
      visitor.open?.(local(tag.name), attributes, within.at(-1));
      within.push(local(tag.name));
    });
    parser.on("closetag", (tag) => {
      within.pop();
      visitor.close?.(local(tag.name));
    });
    for (const event of ["text", "cdata"] as const) parser.on(event, (text) => visitor.text?.(text, within));
    guarded(path, () => {
      const part = this.unpack(path);
      const decoder = new TextDecoder(part[0] === 0xff ? "utf-16le" : part[0] === 0xfe ? "utf-16be" : "utf-8");
      for (let start = 0; start < part.length; start += CHUNK)
        parser.write(decoder.decode(part.subarray(start, start + CHUNK), { stream: true }));
      parser.close();
    });
  }

  /**
   * Lists the parts that a part refers to, or for "" those that the archive itself refers to. A type is the last word of its
   * URI.
   */
  links(path: string): { id: string; type: string; path: string }[] {
    const list = path.replace(/[^/]*$/, (file) => `_rels/${file}.rels`);
    const found: { id: string; type: string; path: string }[] = [];
    if (!this.names.includes(list)) return found;
    this.walk(list, {
      open(name, { Id: id = "", Type: type = "", Target: target = "", TargetMode: mode }) {
        if (name !== "Relationship" || mode === "External") return;
        const { pathname } = new URL(target, `file:///${path}`);
        found.push({ id, type: type.slice(type.lastIndexOf("/") + 1), path: plain(decodeURIComponent(pathname)) });
      },
    });
    return found;
  }
}
