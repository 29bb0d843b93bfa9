import type { DetailRole } from '../../../forms/mapping.ts';
import { WINS_HEADINGS } from './vocabulary.ts';
import { folded, meaningOf, says } from './words.ts';

// The headings of links and constituency wins. Apart from the plain headings of wins, they are not in the vocabulary,
// so that they have no say in which figures are the votes. They are written as it is: in lower case, without accents,
// and with `_` inside a phrase.

/** Headings that mean nothing else. */
const PLAIN_HEADINGS: Readonly<Record<DetailRole, string>> = {
  link: `link links list_link linked_lists list_alliance list_combination list_connection apparentment
    surplus_agreement surplus_agreements surplus_vote_agreement listenverbindung listenverbindungen apparentement
    apparentements apparentamento congiunzione congiunzioni emparentamiento aparentamento lijstencombinatie
    lijstencombinaties lijstcombinatie lijstverbinding lijstenverbinding listeforbund valgforbund הסכם_עודפים
    הסכמי_עודפים 名單聯盟 名單連結`,
  subLink: `sub_link sub_links sublink sublinks sub_alliance suballiance sub_apparentment unterlistenverbindung
    unterlistenverbindungen unterverbindung sous_apparentement sous_apparentements sottocongiunzione sotto_congiunzione
    sottocongiunzioni subemparentamiento subaparentamento subalianza subalianca subcoligacao 子聯盟 子連結`,
  constituencyWins: WINS_HEADINGS,
};

/** Headings that are also the names of lists, or stand over the lists' names or over a district's own seats. */
const DOUBTFUL_HEADINGS: Readonly<Record<DetailRole, string>> = {
  link: `alliance alliances electoral_alliance coalition bloc cartel agreement combination lv verbindung bundnis
    wahlbundnis alianza coalicion pacto alianca coligacao alleanza coalizione combinatie kartel vaaliliitto valkartell
    koalicja koalice коалиция 聯盟`,
  subLink: 'ulv subpacto sub_pacto',
  constituencyWins: `wins electorates constituencies constituency_seats direct direkt wahlkreismandate wahlkreissitze
    districts wahlkreise circonscriptions circunscripciones distritos circulos victoires victorias vitorias`,
};

/** What a heading says that its column holds. */
export interface DetailHeading {
  readonly role: DetailRole;
  /** Whether it can hardly mean anything else. */
  readonly isPlain: boolean;
}

const phrasesIn = (text: string): string[] => text.split(/\s+/).map(folded);

function tokensOf(heading: string): string[] {
  const spaced = heading.slice(0, 400).replaceAll(/(\p{Ll})(?=\p{Lu}\p{Ll})/gu, '$1 ');
  return folded(spaced).match(/[\p{L}\p{M}]+|\p{Nd}+/gu) ?? [];
}

/** `Link no.`, `Name der Listenverbindung` and the `Link 2` of a second group of columns all say no more than `Link`. */
const addsNothing = (token: string): boolean =>
  /^\d{1,3}$/.test(token) || says(token, 'id', 'name') || (token.length > 1 && meaningOf(token).has('filler'));

/** `Sub-link` holds the word `link`, so sub-links are looked for first. */
const ROLES_IN_ORDER: readonly DetailRole[] = ['subLink', 'link', 'constituencyWins'];

const HEADINGS = ROLES_IN_ORDER.map((role) => ({
  role,
  plain: phrasesIn(PLAIN_HEADINGS[role]),
  doubtful: phrasesIn(DOUBTFUL_HEADINGS[role]),
}));

export function detailNamedBy(heading: string): DetailHeading | undefined {
  const tokens = tokensOf(heading).filter((token) => !addsNothing(token));
  const phrase = tokens.join('_');
  // A link's own votes or share may stand beside its name, under the same word.
  const isOtherFigure = meaningOf(heading).has('votes', 'percent');
  for (const { role, plain, doubtful } of HEADINGS) {
    if (plain.includes(phrase) && !meaningOf(heading).has('percent')) return { role, isPlain: true };
    if (isOtherFigure) continue;
    // With further words, such as a year, the column may be of another election.
    const holdsPlainPhrase = plain.some((each) => `_${phrase}_`.includes(`_${each}_`));
    if (holdsPlainPhrase || doubtful.includes(phrase)) return { role, isPlain: false };
  }
  return undefined;
}

const YES_OR_NO = new Map([
  ...phrasesIn(
    `no none false null nil na nan unlinked nein kein keine ohne falsch non aucun aucune sans faux ninguno ninguna nao
    nenhum nenhuma falso nessuna nessuno nee geen nei nej ingen нет 否 無`,
  ).map((word) => [word, 'no'] as const),
  ...phrasesIn('yes true linked ja wahr oui vrai si sim verdadero verdadeiro vero да 是').map(
    (word) => [word, 'yes'] as const,
  ),
]);

/** Whether a cell only says that a list is linked or is not, without naming a link. */
export const yesOrNo = (text: string): 'yes' | 'no' | undefined => YES_OR_NO.get(folded(text));
