import { analyse } from 'chardet';
import iconv from 'iconv-lite';

// A table holds too little prose for chardet's statistics to tell one-byte code pages apart. So each is tried, and the
// one that spells the most plausible words wins. The earlier one wins a draw.
const CODE_PAGES = [
  ...[1252, 1250, 1251, 1253, 1254, 1257].map((page) => `windows-${page}`),
  ...'macintosh iso-8859-2 iso-8859-15 cp850 cp852 cp866 koi8-r windows-1255 windows-1256'.split(' '),
];
const EAST_ASIAN = ['GB18030', 'Shift_JIS', 'Big5', 'EUC-KR', 'EUC-JP'];

/** The letters beyond a to z that one language uses. A right reading seldom needs two of these. */
const ALPHABETS = [
  ...'äöüßé áéíóúñüçàèòïºª àâçéèêëîïôùûœ áàâãçéêíóôõúºª àèéìòù æøåéü åäöé áðéíóúýþæö äöõüšž'.split(' '),
  ...'ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű čćđšž ăâîşţ çğıöşüâ āčēģīķļņšūž ąčęėįšųūž'.split(' '),
  'абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґјљњћђџ',
  'αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ',
  'אבגדהוזחטיךכלםמןנסעףפץצקרשת',
  'ءآأؤإئابةتثجحخدذرزسشصضطظعغفقكلمنهوىي',
];

const ODDITIES = [
  /[^\p{L}\p{ASCII}\u00a0’‘“”„«»–—·€°§©¡¿…]/gu,
  /\p{L}[‘“”„«»·€°§©¡¿…]\p{L}|\p{L}[°§©¡¿€]|[’°§©€]\p{Lu}\p{Ll}/gu,
  /\p{Ll}(?!\p{ASCII})\p{Lu}|(?!\p{ASCII})\p{Ll}\p{Lu}|\p{Lu}(?!\p{ASCII})\p{Lu}\p{Ll}/gu,
  /[a-z][^\P{L}\p{Script=Latin}]|[^\P{L}\p{Script=Latin}][a-z]/giu,
  /(?:(?!\p{ASCII})\p{Script=Latin}){3}/gu,
  /\d(?!\p{ASCII})\p{L}\d|[ςךםןףץ]\p{L}|(?<!\p{L})[ъыь]|[aeiou]þ|[âî](?!\p{L})/gu,
  /[бвгджзклмнпрстфхцчшщ]{4}|[βγδζθκλμνξπρστφχψ]{4}/giu,
];

function strangeness(text: string): number {
  const letters = text.toLowerCase().match(/(?!\p{ASCII})\p{L}/gu) ?? [];
  const foreign = Math.min(...ALPHABETS.map((known) => letters.filter((letter) => !known.includes(letter)).length));
  return ODDITIES.reduce((sum, oddity) => sum + 2 * (text.match(oddity)?.length ?? 0), foreign);
}

export function likeliestCodePage(bytes: Buffer): string {
  const cells = bytes.toString('latin1', 0, 1 << 22).split(/[\r\n\t;,]/);
  const telling = [...new Set(cells.filter((cell) => /\P{ASCII}/u.test(cell)))];
  const sample = Buffer.from(telling.join('\n').slice(0, 20_000), 'latin1');
  const scores = CODE_PAGES.map((page) => strangeness(iconv.decode(sample, page)));
  const best = Math.min(...scores);
  const confidences = new Map(analyse(sample).map(({ name, confidence }) => [String(name), confidence]));
  const [asian] = EAST_ASIAN.filter(
    (name) => !/[\ufffd\uff61-\uff9f\p{Co}]/u.test(iconv.decode(sample, name)),
  ).toSorted((a, b) => (confidences.get(b) ?? 0) - (confidences.get(a) ?? 0));
  return asian && best > sample.length / 8 ? asian : (CODE_PAGES[scores.indexOf(best)] ?? 'windows-1252');
}
