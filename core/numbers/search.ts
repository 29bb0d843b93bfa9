/** The first index from `from` and below `end` that passes a test which then stays passed; `end` if none does. */
export function firstIndex(from: number, end: number, passes: (index: number) => boolean): number {
  let low = from;
  let high = end;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** From one whole number to another, both included. */
export type Span = readonly [from: bigint, to: bigint];

/** The first number in a span that passes a test which then stays passed. Guesses save tries and change nothing. */
export function firstInSpan(
  [from, to]: Span,
  passes: (value: bigint) => boolean,
  guesses: readonly bigint[] = [],
): bigint | null {
  let failing = from - 1n;
  let passing = to + 1n;
  const narrow = (value: bigint): void => {
    if (value <= failing || value >= passing) return;
    if (passes(value)) passing = value;
    else failing = value;
  };
  for (const guess of [...guesses, to]) narrow(guess);
  while (passing - failing > 1n) narrow((failing + passing) / 2n);
  return passing > to ? null : passing;
}
