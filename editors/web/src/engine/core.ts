// One instance of tpdc.wasm. `browser/src/lib.rs` describes the functions that it exports.

/** The exports that give nothing, with the texts that each takes. */
interface Procedures {
  prepare: [];
  put_file: [path: string, text: string];
  remove_file: [path: string];
  open_run: [];
  open_language_server: [language: string];
  receive: [message: string];
  stop: [];
  check_solution: [language: string, solution: string];
  send_last_words: [language: string, cause: Crash["cause"], place: string];
}

interface Exports extends Record<keyof Procedures, () => void> {
  memory: WebAssembly.Memory;
  argument(length: number): number;
  advance(): number;
  is_out_of_memory(): number;
}

export interface Crash {
  cause: "stack" | "memory" | "other";
  place: string;
}

export interface CoreListener {
  send(text: string): void;
  save(path: string, text: string): void;
}

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export class Core {
  private readonly exports: Exports;
  private placeOfPanic?: string;

  constructor(module: WebAssembly.Module, listener: CoreListener) {
    const text = (start: number, length: number) => decoder.decode(this.bytes(start, length));
    const page = {
      send: (start: number, length: number) => listener.send(text(start, length)),
      save: (path: number, pathLength: number, start: number, length: number) =>
        listener.save(text(path, pathLength), text(start, length)),
      complain: (start: number, length: number) => console.warn(`tpdc ignored a request: ${text(start, length)}`),
      panicked: (start: number, length: number) => (this.placeOfPanic = text(start, length)),
      milliseconds: () => performance.now(),
      entropy: () => crypto.getRandomValues(new BigUint64Array(1))[0],
    };
    this.exports = new WebAssembly.Instance(module, { page }).exports as unknown as Exports;
    this.call("prepare");
  }

  call<Name extends keyof Procedures>(name: Name, ...texts: Procedures[Name]): void {
    for (const text of texts) {
      const bytes = encoder.encode(text);
      this.bytes(this.exports.argument(bytes.length), bytes.length).set(bytes);
    }
    this.exports[name]();
  }

  /** Gives the milliseconds until the next call: infinity to wait for a message, or -1 if the channel has ended. */
  advance(): number {
    return this.exports.advance();
  }

  /** Why a call has thrown this error. The instance is of no more use after one. */
  diagnose(error: unknown): Crash {
    if (this.placeOfPanic !== undefined) return { cause: "other", place: this.placeOfPanic };
    const place = String(error);
    if (this.exports.is_out_of_memory()) return { cause: "memory", place };
    // Firefox has words of its own for a full stack.
    return { cause: /call stack|too much recursion/i.test(place) ? "stack" : "other", place };
  }

  /** A view lasts only until the memory grows, so none is kept. */
  private bytes(start: number, length: number): Uint8Array {
    return new Uint8Array(this.exports.memory.buffer, start, length);
  }
}
