// Changed copies of an array. The built-in methods for this are newer than the supported browsers.

export function withoutAt<T>(items: readonly T[], index: number): T[] {
  const copy = [...items];
  copy.splice(index, 1);
  return copy;
}

export function replacedAt<T>(items: readonly T[], index: number, item: T): T[] {
  const copy = [...items];
  copy[index] = item;
  return copy;
}
