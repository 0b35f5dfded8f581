// Menus and (m,L) structures by their definitions. `lists` holds the sets for each symbol.

type Sets = readonly (readonly number[])[];
type Lists = readonly Sets[];

export const meets = (a: readonly number[], b: readonly number[]) => a.some((j) => b.includes(j));
const isFree = (set: readonly number[], active: Sets) => !active.some((other) => meets(set, other));
const isBlocked = (lists: Lists, active: Sets) =>
  lists.some((list) => !list.some((set) => isFree(set, active)));

/** The lists, cut down to the sets of a menu. */
export function onMenu(lists: Lists, menu: Sets): Lists {
  const keys = new Set(menu.map(String));
  return lists.map((list) => list.filter((set) => keys.has(String(set))));
}

/** The shortest history of fewer than t sets, from `active` on, that leaves a symbol no free set. */
export function jam(lists: Lists, t: number, active: Sets = []): Sets | null {
  const sets = lists.flat();
  function extend(history: Sets, size: number, from: number): Sets | null {
    if (history.length === size) return isBlocked(lists, history) ? history : null;
    for (let i = from; i < sets.length; i++) {
      const found = isFree(sets[i], history) && extend([...history, sets[i]], size, i + 1);
      if (found) return found;
    }
    return null;
  }
  for (let size = active.length; size < t; size++) {
    const found = extend(active, size, 0);
    if (found) return found;
  }
  return null;
}

/** Whether every request is served, whichever free sets are taken and whenever jobs finish. */
export function isStronglyAsynchronous(lists: Lists, t: number): boolean {
  const reached = new Map<string, Sets>([['', []]]);
  for (const active of reached.values()) {
    if (active.length < t && isBlocked(lists, active)) return false;
    const free = active.length < t ? lists.flat().filter((set) => isFree(set, active)) : [];
    const started = free.map((set) => [...active, set]);
    const finished = active.map((set) => active.filter((other) => other !== set));
    for (const next of [...started, ...finished])
      reached.set(next.map(String).sort().join(' '), next);
  }
  return true;
}

/** Whether some menu holds t. One that does must lack a set of any jam, so each is tried. */
export function hasMenu(lists: Lists, t: number, kept: readonly string[] = []): boolean {
  const sets = jam(lists, t)?.map(String);
  if (!sets) return true;
  return sets.some((dropped, i) => {
    const rest = lists.map((list) => list.filter((set) => String(set) !== dropped));
    // Menus that lack an earlier set of this jam have been tried.
    return !kept.includes(dropped) && hasMenu(rest, t, [...kept, ...sets.slice(0, i)]);
  });
}

/** The m and L of services, where a repeated one is listed repeatedly. */
export function measure(services: Lists) {
  const excluded = services
    .flat()
    .flatMap((set) => services.map((list) => list.filter((other) => meets(set, other)).length));
  return { m: Math.min(...services.map((list) => list.length)), L: Math.max(0, ...excluded) };
}

/** Whether m services can be chosen for each symbol so that none excludes more than L for a symbol. */
export function hasStructure(lists: Lists, m: number, L: number, { repeats = false } = {}) {
  const chosen = lists.map((): (readonly number[])[] => []);
  function choose(symbol: number, from: number): boolean {
    if (symbol === lists.length) return true;
    if (chosen[symbol].length === m) return choose(symbol + 1, 0);
    for (let i = from; i < lists[symbol].length; i++) {
      chosen[symbol].push(lists[symbol][i]);
      if (measure(chosen).L <= L && choose(symbol, repeats ? i : i + 1)) return true;
      chosen[symbol].pop();
    }
    return false;
  }
  return choose(0, 0);
}

/** The greatest m/L with L up to `mostL`. Without repeats, L need not exceed a list's length. */
export function bestPlainRatio(lists: Lists, mostL: number, options?: { repeats: boolean }) {
  let best = { m: 0, L: 1 };
  for (let L = 1; L <= mostL; L++) {
    let m = Math.floor((best.m * L) / best.L) + 1;
    for (; hasStructure(lists, m, L, options); m++) best = { m, L };
  }
  return best.m / best.L;
}
