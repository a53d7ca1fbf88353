/** With so many digits after the point. A half rounds away from zero, and what rounds to zero has no sign. */
export function withDecimals(value: number, decimals: number): string {
  // 21.45 is stored as a little less, which toFixed would round down.
  const fraction = /\.(\d*5)$/.exec(String(value))?.[1];
  const nudged = fraction?.length === decimals + 1 ? Number(`${value}1`) : value;
  return nudged.toFixed(decimals).replace(/^-(?=[0.]+$)/, "");
}
