/** Options for fast-check: the same cases on every run. */
export const seeded = (numRuns = 200) => ({ seed: 20270509, numRuns });
