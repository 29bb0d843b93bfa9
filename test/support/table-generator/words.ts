import type { Random } from './random.ts';

const KINDS =
  'district region list votes share seats valid blank invalid cast electorate total code stations turnout'.split(' ');

const LANGUAGES = [
  'District|Region|Party|Votes|%|Seats|Valid votes|Blank|Invalid|Ballots cast|Electorate|Total|Code|Polling stations|Turnout',
  'Wahlkreis|Land|Partei|Stimmen|Prozent|Sitze|Gültige|Leere|Ungültige|Wähler|Wahlberechtigte|Insgesamt|Nr|Wahllokale|Beteiligung',
  'Circonscription|Région|Liste|Voix|% Exp|Sièges|Exprimés|Blancs|Nuls|Votants|Inscrits|Total|Code|Bureaux de vote|Participation',
  'Distrito|Provincia|Partido|Votos|%|Escaños|Válidos|Votos en blanco|Nulos|Votantes|Censo|Total|Código|Mesas|Participación',
];

export interface Words extends Record<string, string> {}

/** The headings of a table: all in a known language, all invented, or some of each. */
export function wordsOf(random: Random): { words: Words; language: 'known' | 'mixed' | 'invented' } {
  const language = random.pick(['known', 'known', 'mixed', 'invented'] as const);
  const known = random.pick(LANGUAGES).split('|');
  const isInvented = () => language === 'invented' || (language === 'mixed' && random.chance(0.5));
  const words = Object.fromEntries(KINDS.map((kind, index) => [kind, isInvented() ? random.word() : known[index]!]));
  return { words, language };
}
