// Everything that has been received, kept in the browser as it comes. docs/formats.md describes the form.

const DATABASE = "littrow.drive";
const VERSION = 1;
const STORE = "chunks";

/** The chunks that are read at once. */
const BATCH = 200;

let database: Promise<IDBDatabase> | undefined;

async function inStore<T>(mode: IDBTransactionMode, work: (store: IDBObjectStore) => () => T): Promise<T> {
  database ??= new Promise((resolve, reject) => {
    const opening = indexedDB.open(DATABASE, VERSION);
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE, { autoIncrement: true });
    opening.onsuccess = () => resolve(opening.result);
    opening.onerror = () => reject(opening.error as Error);
  });
  const transaction = (await database).transaction(STORE, mode);
  const result = work(transaction.objectStore(STORE));
  return new Promise((resolve, reject) => {
    transaction.oncomplete = () => resolve(result());
    transaction.onabort = () => reject(transaction.error as Error);
  });
}

/** What storage would not take. It is tried again with the next chunk, and is in any file that is saved. */
let unkept = "";

export async function record(chunk: string): Promise<void> {
  const text = unkept + chunk;
  unkept = "";
  try {
    await inStore("readwrite", (store) => (store.add(text), () => undefined));
  } catch (error) {
    unkept = text + unkept;
    throw error;
  }
}

export async function forget(): Promise<void> {
  unkept = "";
  await inStore("readwrite", (store) => (store.clear(), () => undefined));
}

/** The recording in order, a part at a time. */
export async function* recorded(): AsyncGenerator<string> {
  for (let after: IDBValidKey | undefined = 0; after !== undefined;) {
    const range: IDBKeyRange = IDBKeyRange.lowerBound(after, true);
    const read = inStore("readonly", (store) => {
      const [keys, texts] = [store.getAllKeys(range, BATCH), store.getAll(range, BATCH)];
      return () => ({ last: keys.result.at(-1), texts: texts.result as string[] });
    });
    const { last, texts } = await read.catch(() => ({ last: undefined, texts: [] }));
    yield* texts;
    after = last;
  }
  yield unkept;
}
