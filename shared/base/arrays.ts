/** Every move of a game calls this, and a plain loop is many times faster than `Array.from`. */
function consecutive(first: number, count: number): number[] {
  const numbers: number[] = [];
  for (let index = 0; index < count; index++) numbers.push(first + index);
  return numbers;
}

/** 0, 1, …, count − 1. */
export function range(count: number): number[] {
  return consecutive(0, count);
}

/** 1, 2, …, count: the symbols or the columns of a code. */
export function oneTo(count: number): number[] {
  return consecutive(1, count);
}

/** Like `toSpliced`, which is newer than the supported browsers. */
export function withoutAt<T>(items: readonly T[], index: number): T[] {
  const copy = [...items];
  copy.splice(index, 1);
  return copy;
}

/** Like `with`, which is newer than the supported browsers. */
export function replacedAt<T>(items: readonly T[], index: number, item: T): T[] {
  const copy = [...items];
  copy[index] = item;
  return copy;
}
