import { compare, type Ratio } from './ratio.ts';

/** The exact number `radicand ^ (1 / power)`. A plain fraction has the power 1. */
export interface Root {
  readonly power: bigint;
  readonly radicand: Ratio;
}

export const plain = (value: Ratio): Root => ({ power: 1n, radicand: value });

const raised = ({ num, den }: Ratio, power: bigint): Ratio => ({ num: num ** power, den: den ** power });

export function compareRoots(a: Root, b: Root): number {
  if (a.power === b.power) return compare(a.radicand, b.radicand);
  return compare(raised(a.radicand, b.power), raised(b.radicand, a.power));
}

/** The common logarithm of a positive integer of any size, to about 15 digits. It never decides a seat. */
export function roughLog10(value: bigint): number {
  const near = Number(value);
  if (Number.isFinite(near)) return Math.log10(near);
  const shift = value.toString(16).length * 4 - 64;
  return Math.log10(Number(value >> BigInt(shift))) + shift * Math.log10(2);
}

/** The greatest integer whose `power`th power does not exceed `value`, by Newton's method. */
export function integerRoot(value: bigint, power: bigint): bigint {
  if (power === 1n || value < 2n) return value;
  const improve = (x: bigint): bigint => ((power - 1n) * x + value / x ** (power - 1n)) / power;
  const magnitude = roughLog10(value) / Number(power);
  const zeros = Math.max(0, Math.floor(magnitude) - 14);
  // One step from any positive guess lands at or above the root; from there the steps only fall.
  let root = improve(BigInt(Math.ceil(10 ** (magnitude - zeros))) * 10n ** BigInt(zeros));
  for (let next = improve(root); next < root; next = improve(root)) root = next;
  return root;
}
