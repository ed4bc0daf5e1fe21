/** NaN for no values. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

/** The k for which cost ≈ c·sizeᵏ, by least squares on the logarithms. */
export function growthExponent(sizes: readonly number[], costs: readonly number[]): number {
  const centredLogs = (values: readonly number[]): number[] => {
    const mean = sum(values.map(Math.log)) / values.length;
    return values.map((value) => Math.log(value) - mean);
  };
  const [xs, ys] = [centredLogs(sizes), centredLogs(costs)];
  return sum(xs.map((x, index) => x * ys[index])) / sum(xs.map((x) => x * x));
}
