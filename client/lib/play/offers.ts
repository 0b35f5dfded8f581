import { avoiding, distinctSets, type ColumnSet } from '../../../shared/algebra/column-set.ts';
import { ok, type Result } from '../../../shared/base/result.ts';
import { freeSets, type Instance, type SetList } from '../../../shared/codes/free-sets.ts';
import type { SetRule } from '../../../shared/codes/set-rule.ts';
import { resolveCode, type CodeSpec } from '../../../shared/constructions/catalogue.ts';
import { quickStructure, type Structure } from '../../../shared/solver/menus/structure.ts';

export interface OfferQuestion {
  readonly code: CodeSpec;
  readonly sets: SetRule;
  readonly symbol: number;
  readonly busy: ColumnSet;
}

/** Free sets for a symbol. The first `marked` of them belong to the code's (m,L) structure. */
export interface Offers extends SetList {
  readonly marked: number;
  readonly structure: Pick<Structure, 'm' | 'L' | 't'> | null;
}

const MOST_OFFERS = 60;

/** A game asks about one code at every move, and building it is the slow part. */
let last: { key: string; instance: Instance; structure: Structure | null } | undefined;

export function offers({ code, sets, symbol, busy }: OfferQuestion): Result<Offers> {
  const key = JSON.stringify([code, sets]);
  if (last?.key !== key) {
    const built = resolveCode(code);
    if (!built.ok) return built;
    const instance = { code: built.value, sets };
    last = { key, instance, structure: quickStructure(instance) };
  }
  const { instance, structure } = last;
  const taken = new Set(busy);
  const services = structure?.services[symbol - 1] ?? [];
  const marked = services.filter(avoiding(taken));
  const free = freeSets(instance, symbol, taken, MOST_OFFERS);
  const all = distinctSets([...marked, ...free.sets]);
  return ok({
    sets: all.slice(0, MOST_OFFERS),
    capped: free.capped || all.length > MOST_OFFERS,
    marked: Math.min(marked.length, MOST_OFFERS),
    structure: structure && { m: structure.m, L: structure.L, t: structure.t },
  });
}
