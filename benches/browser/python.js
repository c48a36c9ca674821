// A Web Worker that runs each Python program that it is sent in Pyodide, and answers with its output.
import { loadPyodide } from "/pyodide/pyodide.mjs";

// With its input and output in memory, Python pays nothing for reaching JavaScript.
const RUNNER = `
import io, sys

def run(text, typed):
    sys.stdin, sys.stdout = io.StringIO(typed), io.StringIO()
    exec(text, {"__name__": "__main__"})
    return sys.stdout.getvalue()

run
`;

const loading = loadPyodide().then((pyodide) => pyodide.runPython(RUNNER));

self.onmessage = ({ data: { text, input } }) =>
  loading
    .then((run) => ({ output: run(text, input) }))
    .catch((error) => ({ error: String(error) }))
    .then((answer) => self.postMessage(answer));
