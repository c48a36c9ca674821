// What the browser keeps between visits. The format's version is part of each key, so that a page never misreads or
// overwrites what another version wrote.

const PREFIX = "tpdc/1/";

/** The object stored under `key`, to be checked field by field; it is empty if there is none or it is damaged. */
export function load(key: string): Record<string, unknown> {
  try {
    return { ...(JSON.parse(localStorage.getItem(PREFIX + key) ?? "{}") as object) };
  } catch {
    return {};
  }
}

/** Stores `value`, or with null forgets the key. Returns whether that worked. */
export function store(key: string, value: object | null): boolean {
  try {
    if (value) localStorage.setItem(PREFIX + key, JSON.stringify(value));
    else localStorage.removeItem(PREFIX + key);
    return true;
  } catch {
    return false;
  }
}

/** The rest of each key that begins with `start`. */
export function keysAfter(start: string): string[] {
  try {
    const keys = Object.keys(localStorage).filter((key) => key.startsWith(PREFIX + start));
    return keys.map((key) => key.slice((PREFIX + start).length));
  } catch {
    return [];
  }
}

/** Calls `listener` whenever another window changes what is stored, until the result is called. */
export function onChangeElsewhere(listener: () => unknown): () => void {
  addEventListener("storage", listener);
  return () => removeEventListener("storage", listener);
}

/** Keeps a word for this window alone, through reloads. */
export function remember(key: string, word: string): void {
  try {
    sessionStorage.setItem(PREFIX + key, word);
  } catch {
    // The window then starts as a new one would.
  }
}

export function recall(key: string): string | null {
  try {
    return sessionStorage.getItem(PREFIX + key);
  } catch {
    return null;
  }
}
