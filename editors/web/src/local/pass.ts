// Gets the pass that opens one run of `tpdc ide`. The folder's lasting token never leaves the page: the server first
// proves that it knows the token, and the pass is made from it. `src/ide/session.rs` is the other side.
import { BackendError } from "../backend";

const ALGORITHM = { name: "HMAC", hash: "SHA-256" };
const bytesOf = (text: string) => new TextEncoder().encode(text);
const hexOf = (bytes: Uint8Array) => [...bytes].map((byte) => byte.toString(16).padStart(2, "0")).join("");

function outcome<Result>(request: IDBRequest<Result>): Promise<Result> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(new Error(request.error?.message));
  });
}

/** Unlike text storage, this can hold a key that no page is able to read out. */
async function keyStore(): Promise<IDBObjectStore> {
  const opening = indexedDB.open("tpdc", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("keys");
  return (await outcome(opening)).transaction("keys", "readwrite").objectStore("keys");
}

/** Earlier versions of the page kept the token in the tab's storage. */
function takeTokenOfTab(): string | null {
  try {
    const token = sessionStorage.getItem("token");
    sessionStorage.removeItem("token");
    return token;
  } catch {
    return null;
  }
}

/** Moves the token out of the address bar, where a projector would show it, to where every tab finds it. */
async function findKey(): Promise<CryptoKey | undefined> {
  const token = new URLSearchParams(location.hash.slice(1)).get("token") ?? takeTokenOfTab();
  const given = token ? await crypto.subtle.importKey("raw", bytesOf(token), ALGORITHM, false, ["sign"]) : undefined;
  try {
    if (!given) return await outcome((await keyStore()).get("token") as IDBRequest<CryptoKey | undefined>);
    await outcome((await keyStore()).put(given, "token"));
    history.replaceState(null, "", location.pathname);
  } catch {
    // Without storage, the token has to stay in the address.
  }
  return given;
}

const key = findKey();
let pass: Promise<string> | undefined;

async function greet(): Promise<string> {
  const secret = await key;
  if (!secret) throw new BackendError("forbidden");
  const port = location.port || "80";
  const sign = async (words: string) => hexOf(new Uint8Array(await crypto.subtle.sign("HMAC", secret, bytesOf(words))));
  const challenge = hexOf(crypto.getRandomValues(new Uint8Array(16)));
  const response = await fetch(`/hello?challenge=${challenge}`, { cache: "no-store" }).catch(() => null);
  if (!response) throw new BackendError("offline");
  const answer = (await response.json().catch(() => null)) as { run?: string; proof?: string } | null;
  if (answer?.proof !== (await sign(`server ${port} ${answer?.run} ${challenge}`))) throw new BackendError("forbidden");
  return sign(`page ${port} ${answer.run}`);
}

export function getPass(): Promise<string> {
  if (!pass) (pass = greet()).catch(forgetPass);
  return pass;
}

/** After a broken connection something else may be listening, so it has to prove itself before it is sent anything. */
export function forgetPass(): void {
  pass = undefined;
}
