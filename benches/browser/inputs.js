// The input of each program. Each makes a few percent of the work of its full input, or about half a second in Pyodide.
import { readFileSync } from "node:fs";

function receipts(count) {
  const line = (_, n) => `${1 + ((n * 7919) % 999)} ${(1 + ((n * 104729) % 99999)) / 100}`;
  return [count, ...Array.from({ length: count }, line)].join("\n");
}

function sudokus(count) {
  const lines = readFileSync(new URL("../programs/sudoku/input", import.meta.url), "utf8").split("\n");
  return [count, ...lines.slice(1, 1 + count)].join("\n");
}

export const INPUTS = {
  big_numbers: "1800 6000",
  collatz: "20000",
  derivatives: "10 5 7",
  dijkstra: "10000 50000 3 7",
  edit_distance: "400 6 7",
  fannkuch: "8 2",
  fibonacci: "30",
  floyd_warshall: "140 7",
  function_values: "10000 80",
  heat: "200 7",
  insertion_sort: "3500 7",
  knapsack: "200 5000 3 7",
  kruskal: "10000 30000 2 7",
  life: "40 7",
  lists: "2000 100",
  mandelbrot: "160 400",
  matrix: "120 2",
  maze: "200 4 7",
  merge_sort: "60000 7",
  nbody: "20 1200",
  primes: "80000",
  queens: "2\n9 10",
  receipts: receipts(40000),
  search_tree: "10000 2 7",
  sieve: "100000 6",
  strings: "200000 4",
  sudoku: sudokus(2),
  vectors: "300000",
  word_counts: "10000 7",
};
