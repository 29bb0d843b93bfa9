import { expect, test } from 'vitest';
import { countOf, problemsOf, tryAllocate } from '../../support/counts.ts';
import { stagedEdgeCase } from '../../support/shared.ts';

const LEVELLING = { levelling: { seats: 1, placing: 'by-quotient' } };
const OVERHANG = { overhang: 'grow' };
const BIPROPORTIONAL = { biproportional: {} };
const under = (rules, lists: (number | object)[] = [7, 4], method = 'sainte-lague') => countOf(method, 3, lists, rules);
const topDown = (rules, lists?) =>
  under({ topDown: { seats: 5 }, district: { seats: undefined }, ...rules }, lists ?? [7, 4]);
const linked = (...links: string[][]) =>
  under(
    {},
    links.map(([link, subLink], index) => ({ votes: 10 + index, link, subLink })),
  );
const decided = (title: string, ...decisions: object[]) => ({
  ...stagedEdgeCase(title).count,
  decisions: decisions.map((decision) => ({ how: 'lot', ...decision })),
});
const cell = (district: string, list: string) => ({ district, list });

function matrixOf(districts: number, lists: number, seats: number) {
  const count = countOf('sainte-lague', seats, Array(lists).fill(5), BIPROPORTIONAL);
  const named = (_, index) => ({ ...count.districts[0], name: `District ${index}` });
  return { ...count, districts: Array.from({ length: districts }, named) };
}

test.for([
  ['two systems', under({ ...LEVELLING, ...OVERHANG }), /has both “levelling” and “overhang”/],
  ['a bonus in a top-down count', topDown({ majority: { rule: 'bonus', share: '1/2' } }), /has both/],
  ['Droop with overhang', under(OVERHANG, [7, 4], 'droop'), /^Method: .*needs a divisor method or Hamilton’s/],
  ['d’Hondt with levelling', under(LEVELLING, [7, 4], 'dhondt'), /^Method: Levelling seats need Sainte-Laguë/],
  ['d’Hondt in a matrix', under(BIPROPORTIONAL, [7, 4], 'dhondt'), /^Method: A biproportional count needs/],
  ['minimum seats', under({ ...OVERHANG, minSeats: 1 }), /cannot be used with this way/],
  ['a cap', under(LEVELLING, [{ votes: 7, maxSeats: 1 }, 4]), /^District “North”, list “A”, .*cannot be used/],
  ['prior seats', under(OVERHANG, [7, { votes: 4, priorSeats: 1 }]), /^District “North”, list “B”, .*cannot be used/],
  ['wins that qualify in one stage', under({ threshold: { share: '5%', orWins: 1 } }), /only in a top-down count/],
  ['wins that nothing reads', under({}, [{ votes: 7, constituencyWins: 1 }, 4]), /list “A”, .*No rule of this count/],
  ['a threshold in a matrix', under({ ...BIPROPORTIONAL, threshold: { share: '5%' } }), /quorum instead/],
  ['a district threshold, top-down', topDown({ threshold: { share: '5%' } }), /measured over the whole election/],
  ['district seats, top-down', under({ topDown: { seats: 5 } }), /^District “North”, seats: .*no seats of their own/],
  ['no district seats', under({ ...LEVELLING, district: { seats: undefined } }), /^District “North”, seats: /],
  ['a bonus without a share', under({ majority: { rule: 'bonus' } }), /^Share of the bonus: /],
  [
    'two levelling seats for one district',
    under({ levelling: { seats: 2, placing: 'one-per-district' } }),
    /^Levelling seats: .*which is 1 and not 2/,
  ],
  ['more wins than seats', under(OVERHANG, [{ votes: 7, constituencyWins: 4 }]), /wins \(4\) exceed the seats \(3\)/],
  ['more prior seats than the house', topDown({}, [{ votes: 7, priorSeats: 6 }]), /^Seats in the house: .*6.*5/],
  ['a link of one', linked(['Left'], []), /list “A”, link: Only this list names “Left”/],
  ['a sub-link of one', linked(['Left', 'Green'], ['Left']), /list “A”, sub-link: Only this list names “Green”/],
  ['a link named as a list', linked(['C'], ['C'], []), /list “A”, link: “C” is already the name/],
  ['a sub-link outside', linked([undefined!, 'Green'], [undefined!, 'Green']), /has a list that is in no link/],
  ['a sub-link in two', linked(['X', 'Green'], ['X'], ['Y', 'Green'], ['Y']), /has lists from two links/],
  ['a top-down count that nobody qualifies for', topDown({}, [0, 0]), /No list qualifies/],
  ['too many districts in a matrix', matrixOf(501, 2, 1), /limited to 500 districts, 60 lists and 2,000 seats/],
  ['too many lists in a matrix', matrixOf(1, 61, 1), /limited to 500 districts/],
  ['too many seats in a matrix', matrixOf(1, 2, 2001), /limited to 500 districts/],
  [
    'a decision for a stage without a tie',
    decided('levelling-surplus-kept', { stage: 'national', winners: ['A'] }),
    /“national”, but that stage has no tie/,
  ],
  [
    'a decision for a list that is not tied',
    decided('levelling-national-tie', { stage: 'national', winners: ['A'] }),
    /A is not one of the tied lists, which are B and C/,
  ],
  [
    'a decision that names a member and not its link',
    decided('link-ties-with-list', { district: 'North', winners: ['B'] }),
    /^District “North”, decision: B is not one of the tied lists, which are A and L/,
  ],
  [
    'a decision that breaks a total',
    decided('biproportional-tie', { stage: 'placing', winners: [cell('North', 'A'), cell('South', 'A')] }),
    /would not have its number of seats/,
  ],
  ['names where cells are needed', decided('levelling-placing-tie', { stage: 'placing', winners: ['B'] }), /“list”/],
  [
    'a district for a national decision',
    decided('levelling-national-tie', { stage: 'national', district: 'North', winners: ['B'] }),
    /spans all districts/,
  ],
] as const)('%s is refused at its place', ([, count, message]) => {
  expect(problemsOf(tryAllocate(JSON.parse(JSON.stringify(count))))).toEqual([expect.stringMatching(message)]);
});
