// The one wrapper of IndexedDB. Each database has one store, and is of version 1; docs/formats.md lists them.
import { openDB, type IDBPDatabase } from "idb";

let hasAsked = false;

/** Asks the browser not to clear the site's storage when it is short of space. */
export function askToKeep(): void {
  if (!hasAsked) void navigator.storage?.persist?.().catch(() => undefined);
  hasAsked = true;
}

export class Database<Value> {
  private opened?: Promise<IDBPDatabase>;

  constructor(
    private readonly name: string,
    private readonly store: string,
    private readonly options?: IDBObjectStoreParameters,
  ) {}

  private open(): Promise<IDBPDatabase> {
    // The browser may close a database while the page is hidden.
    const terminated = (): void => void (this.opened = undefined);
    const upgrade = (made: IDBPDatabase): void => void made.createObjectStore(this.store, this.options);
    return (this.opened ??= openDB(this.name, 1, { upgrade, terminated }));
  }

  async get(key: string): Promise<Value | undefined> {
    return (await this.open()).get(this.store, key);
  }

  /** Stores a value. With no key, the value is appended. */
  async put(value: Value, key?: string): Promise<void> {
    askToKeep();
    await (await this.open()).put(this.store, value, key);
  }

  async delete(key: string): Promise<void> {
    await (await this.open()).delete(this.store, key);
  }

  async clear(): Promise<void> {
    await (await this.open()).clear(this.store);
  }

  /** Yields all the values in order, reading `count` at a time. */
  async *values(count: number): AsyncGenerator<Value> {
    for (let range: IDBKeyRange | undefined; ;) {
      const { store } = (await this.open()).transaction(this.store);
      const [keys, values] = await Promise.all([store.getAllKeys(range, count), store.getAll(range, count)]);
      if (keys.length === 0) return;
      yield* values;
      range = IDBKeyRange.lowerBound(keys.at(-1), true);
    }
  }
}
