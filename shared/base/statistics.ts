/** The normal quantile for a 95% interval. */
const Z = 1.959964;

/** Wilson's interval for a share, from independent trials. The counts need not be whole. */
export function wilson(successes: number, trials: number, z = Z): [number, number] {
  if (trials === 0) return [0, 1];
  const centre = (successes + (z * z) / 2) / (trials + z * z);
  const half =
    (z * Math.sqrt((successes * (trials - successes)) / trials + (z * z) / 4)) / (trials + z * z);
  return [successes === 0 ? 0 : centre - half, successes === trials ? 1 : centre + half];
}
