/** The meaning of each technical word, in one plain sentence for a reader who knows none of them. */
export const MEANINGS = {
  code: 'A code is the plan of what each server holds: a file, or a sum of files.',
  symbol: 'A symbol is one of the stored files, which are named by letters.',
  server: 'A server holds one file or one sum of files, and does one job at a time.',
  'recovery set': 'A recovery set is a group of servers that add up to a file, with none to spare.',
  job: 'A job is a request that is being served, which keeps its servers busy.',
  adversary: 'The adversary sends the requests, and wins if one of them cannot be served.',
  player: 'The player chooses free servers for each request, and wins by serving them all.',
  t: 'The letter t stands for the number of requests that the servers must handle together.',
  batch: 'A batch is a group of requests that are all known before any is served.',
  online: 'Online means that each request must be served before the next one is seen.',
  asynchronous:
    'Asynchronous means that jobs finish in any order, while new requests keep taking their place.',
  'strongly online':
    'Strongly online means that there is a fixed list of ways to serve, of which any free one is safe.',
  menu: 'A menu is a list, fixed before play, of the groups of servers that may serve each file.',
  PIR: 'PIR, for private information retrieval, is the case in which every request is for the same file.',
  '(m,L) structure':
    'An (m,L) structure lists m ways to get each file, so that one job blocks at most L of them.',
  field: 'A field is the number system of the sums: GF(q) has q numbers, and in GF(2), 1 + 1 = 0.',
  par: 'Par is the best result possible, and it is proved that nobody can do better.',
  solver: 'The solver is a program that tries every possibility, so its answer is certain.',
} as const;

export type Word = keyof typeof MEANINGS;
