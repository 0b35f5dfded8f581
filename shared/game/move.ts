import { columnSet, type ColumnSet } from '../algebra/column-set.ts';

export const SIDES = ['adversary', 'player'] as const;
export type Side = (typeof SIDES)[number];

/** Symbols and columns count from 1. */
export type Move =
  | { readonly type: 'request'; readonly symbol: number }
  | { readonly type: 'serve'; readonly columns: ColumnSet }
  | { readonly type: 'finish'; readonly columns: ColumnSet }
  | { readonly type: 'batch'; readonly symbols: readonly number[] }
  | { readonly type: 'serve-batch'; readonly sets: readonly ColumnSet[] }
  | { readonly type: 'menu'; readonly sets: readonly ColumnSet[] }
  | { readonly type: 'pick'; readonly symbol: number; readonly columns: ColumnSet }
  | { readonly type: 'resign'; readonly side: Side };

export function opponent(side: Side): Side {
  return side === 'player' ? 'adversary' : 'player';
}

export function sideOf(move: Move): Side {
  if (move.type === 'resign') return move.side;
  return ['serve', 'serve-batch', 'menu'].includes(move.type) ? 'player' : 'adversary';
}

/** The form in which a move is stored: its own fields only, and its columns sorted. */
export function normalMove(move: Move): Move {
  switch (move.type) {
    case 'request':
      return { type: move.type, symbol: move.symbol };
    case 'serve':
    case 'finish':
      return { type: move.type, columns: columnSet(move.columns) };
    case 'batch':
      return { type: move.type, symbols: [...move.symbols] };
    case 'serve-batch':
    case 'menu':
      return { type: move.type, sets: move.sets.map(columnSet) };
    case 'pick':
      return { type: move.type, symbol: move.symbol, columns: columnSet(move.columns) };
    case 'resign':
      return { type: move.type, side: move.side };
  }
}

export function sameMove(a: Move, b: Move): boolean {
  return JSON.stringify(normalMove(a)) === JSON.stringify(normalMove(b));
}
