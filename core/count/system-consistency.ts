import { isDivisorMethod } from '../methods/sequences.ts';
import { ratioOf } from '../numbers/ratio.ts';
import { LIMITS } from './limits.ts';
import { checkLinks } from './link-consistency.ts';
import { idOf } from './names.ts';
import type { Path } from './place.ts';
import type { Report } from './report.ts';
import type { Count, District, List, Method, Rules } from './schema.ts';
import { isLinked, SYSTEM_FIELDS, systemOf, type SystemField, type SystemName } from './system.ts';

// What a system of several stages cannot be combined with. Each refusal marks a case for which no law was found, so
// that Seatwise never has to guess at one.

/** The rules that each ask for a different system. Adding seats for a majority is part of top-down. */
function systemFieldsIn(rules: Rules): SystemField[] {
  const isPartOfTopDown = rules.topDown !== undefined && rules.majority?.rule === 'add-seats';
  const given = SYSTEM_FIELDS.filter((field) => rules[field] !== undefined);
  return given.filter((field) => field !== 'majority' || !isPartOfTopDown);
}

function checkMethod(method: Method, path: Path, system: SystemName, report: Report): void {
  const { name } = method;
  if (system === 'levelling') {
    if (name !== 'sainte-lague' && name !== 'modified-sainte-lague') report('system.levellingMethod', path);
  } else if (system === 'biproportional') {
    if (name !== 'sainte-lague') report('system.biproportionalMethod', path);
  } else if (!isDivisorMethod(method) && name !== 'hamilton') {
    report('system.method', path);
  }
}

function checkThreshold({ threshold }: Rules, system: SystemName, report: Report): void {
  if (!threshold) return;
  const path = ['rules', 'threshold'];
  const readsWins = system === 'top-down' || system === 'overhang';
  if (threshold.orWins !== undefined && !readsWins) report('system.orWins', [...path, 'orWins']);
  if (system === 'biproportional') report('system.useQuorum', [...path, 'share']);
  if (system !== 'top-down') return;
  if (threshold.scope !== 'election') report('system.districtThreshold', [...path, 'scope']);
  if (threshold.orDistrictShare !== undefined) report('system.districtThreshold', [...path, 'orDistrictShare']);
}

function checkRules(rules: Rules, system: SystemName, report: Report): void {
  checkThreshold(rules, system, report);
  if (system === 'one-stage') return;
  const { method, links, minSeats, majority } = rules;
  checkMethod(method, ['rules', 'method'], system, report);
  if (links?.within) checkMethod(links.within, ['rules', 'links', 'within'], system, report);
  if (minSeats) report('system.option', ['rules', 'minSeats']);
  if (!majority) return;
  const sharePath = ['rules', 'majority', 'share'];
  if (majority.rule === 'bonus' && majority.share === undefined) report('missing', sharePath);
  if (majority.rule !== 'bonus' && majority.share !== undefined) report('system.option', sharePath);
}

function checkList(list: List, path: Path, rules: Rules, system: SystemName, report: Report): void {
  const readsWins = system === 'overhang' || (system === 'top-down' && rules.threshold?.orWins !== undefined);
  if (list.constituencyWins && !readsWins) report('system.winsUnread', [...path, 'constituencyWins']);
  if (system === 'one-stage') return;

  if (isLinked(list) && system !== 'links') {
    report('system.linkCombined', [...path, list.link === undefined ? 'subLink' : 'link']);
  }
  if (list.priorSeats && system !== 'top-down') report('system.option', [...path, 'priorSeats']);
  if (list.maxSeats !== undefined && system !== 'last-seat') report('system.option', [...path, 'maxSeats']);

  if (list.threshold === undefined) return;
  if (system === 'biproportional') report('system.useQuorum', [...path, 'threshold']);
  // Without a general threshold, a list's own is measured in its district.
  const isDistrictThreshold = rules.threshold === undefined && ratioOf(list.threshold).num > 0n;
  if (system === 'top-down' && isDistrictThreshold) report('system.districtThreshold', [...path, 'threshold']);
}

function checkDistrict(district: District, path: Path, rules: Rules, system: SystemName, report: Report): void {
  const { lists, seats } = district;
  lists.forEach((list, index) => checkList(list, [...path, 'lists', index], rules, system, report));
  if (system === 'links') checkLinks(lists, path, report);
  if (seats === undefined) return;
  if (system === 'top-down') report('system.districtSeats', [...path, 'seats']);
  const wins = lists.reduce((total, { constituencyWins = 0 }) => total + constituencyWins, 0);
  if (system === 'overhang' && wins > seats) report('system.winsOverSeats', [...path, 'seats'], { wins, seats });
}

export function checkSystem(count: Count, report: Report): void {
  const { rules, districts } = count;
  const [first, second] = systemFieldsIn(rules);
  if (first && second) return report('system.combined', ['rules', second], { first, second });
  const system = systemOf(count);
  checkRules(rules, system, report);
  districts.forEach((district, index) => checkDistrict(district, ['districts', index], rules, system, report));
}

function checkMatrixSize({ districts }: Count, seats: number, report: Report): void {
  const lists = new Set(districts.flatMap((district) => district.lists.map(({ name }) => idOf(name)))).size;
  const most = LIMITS.biproportional;
  const isTooLarge = districts.length > most.districts || lists > most.lists || seats > most.seats;
  if (isTooLarge) report('system.matrixLimit', ['rules', 'biproportional'], most);
}

/** `districtSeats` is the sum of the districts' own seats. */
export function checkSystemAsWhole(count: Count, districtSeats: number, report: Report): void {
  const { rules, districts } = count;
  const { levelling, topDown, biproportional } = rules;
  if (levelling?.placing === 'one-per-district' && levelling.seats !== districts.length) {
    const values = { seats: levelling.seats, districts: districts.length };
    report('system.levellingSeats', ['rules', 'levelling', 'seats'], values);
  }
  if (levelling && districtSeats + levelling.seats > LIMITS.seatsPerHouse) {
    report('countSeatsLimit', ['rules', 'levelling'], { limit: LIMITS.seatsPerHouse });
  }
  if (topDown) {
    const { seats } = topDown;
    const prior = districts.flatMap(({ lists }) => lists).reduce((total, { priorSeats = 0 }) => total + priorSeats, 0);
    if (prior > seats) report('priorOverSeats', ['rules', 'topDown', 'seats'], { prior, seats });
  }
  if (biproportional) checkMatrixSize(count, districtSeats, report);
}
