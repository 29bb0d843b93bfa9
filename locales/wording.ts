import { createInstance, type ResourceLanguage } from 'i18next';
import { pointed } from '../core/numbers/decimal.ts';
import type { Values } from '../core/problem.ts';

/** A language is a folder here, and a namespace is a JSON file in it. They stay unparsed until they are spoken. */
const FILES = import.meta.glob<string>('./*/*.json', { eager: true, query: '?raw', import: 'default' });

const SOURCES = Object.entries(FILES).map(([path, text]) => {
  const [, language = '', file = ''] = path.split('/');
  return { language, namespace: file.replace('.json', ''), text };
});

export const DEFAULT_LANGUAGE = 'en';
export const LANGUAGES: readonly string[] = [...new Set(SOURCES.map(({ language }) => language))];

function sentencesOf(wanted: string): ResourceLanguage {
  const own = SOURCES.filter(({ language }) => language === wanted);
  return Object.fromEntries(own.map(({ namespace, text }) => [namespace, JSON.parse(text)]));
}

const descriptionOf = (language: string): { name: string; locale: string } =>
  JSON.parse(FILES[`./${language}/language.json`] ?? FILES[`./${DEFAULT_LANGUAGE}/language.json`] ?? '');

/** In the language itself, for a list to choose from. */
export const languageName = (language: string): string => descriptionOf(language).name;

/** The first language on offer that suits one of the tags, which are in order of preference. */
export function matchLanguage(tags: readonly string[]): string {
  const scriptOf = (tag: string): string => {
    try {
      const { language, script } = new Intl.Locale(tag.replace(/[.@].*/, '').replaceAll('_', '-')).maximize();
      return `${language}-${script}`;
    } catch {
      return '';
    }
  };
  const matches = tags.flatMap((tag) => LANGUAGES.filter((language) => scriptOf(language) === scriptOf(tag)));
  return matches[0] ?? DEFAULT_LANGUAGE;
}

export interface Wording {
  readonly language: string;
  /**
   * The sentence for `namespace:key`. Text goes in as it is, numbers in the locale's spelling and arrays as "a, b and
   * c". A value whose name starts with `decimal` is a decimal string, spelt as a number. `count` picks the plural.
   */
  readonly t: (key: string, values?: Values) => string;
  readonly has: (key: string) => boolean;
  /** Also takes a decimal string, such as `2250.00` or `1.23e-24`, and keeps every digit of it. */
  readonly number: (value: number | bigint | string) => string;
  /** Votes that are held in units of their last decimal place. */
  readonly votes: (units: bigint, decimals: number) => string;
  /** A decimal string that is already a percentage. */
  readonly percent: (decimal: string) => string;
  /** A calendar day, given as `2027-05-09`. */
  readonly date: (day: string) => string;
  /** A moment in ISO form, with its time zone: the computer's unless one is named. */
  readonly time: (moment: string, timeZone?: string) => string;
}

type Formats = Pick<Wording, 'number' | 'votes' | 'percent' | 'date' | 'time'>;

function formatsFor(locale: string): Formats {
  const integers = new Intl.NumberFormat(locale, { useGrouping: 'always' });
  const point = integers.formatToParts(0.5).find(({ type }) => type === 'decimal')?.value ?? '.';
  const percentShape = new Intl.NumberFormat(locale, { style: 'percent' }).format(0);
  const number: Wording['number'] = (value) => {
    const [, sign, units, decimals, exponent] = /^([-+]?)(\d+)(?:\.(\d+))?(e[-+]?\d+)?$/.exec(String(value)) ?? [];
    if (units === undefined) return String(value);
    const fraction = decimals === undefined ? '' : point + decimals;
    return `${sign === '-' ? '−' : sign}${integers.format(BigInt(units))}${fraction}${exponent ?? ''}`;
  };
  return {
    number,
    votes: (units, decimals) => number(pointed(units, decimals)),
    percent: (decimal) => percentShape.replace('0', number(decimal)),
    date: (day) => new Date(`${day}T00:00:00Z`).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' }),
    time(moment, timeZone) {
      const when = new Date(moment);
      if (Number.isNaN(when.getTime())) return moment;
      const day = { year: 'numeric', month: 'short', day: 'numeric' } as const;
      const clock = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23', timeZoneName: 'short' } as const;
      return when.toLocaleString(locale, { ...day, ...clock, timeZone });
    },
  };
}

function createWording(language: string): Wording {
  // Plurals go by the locale: zero is plural in Portugal, and singular in Portuguese at large.
  const { locale } = descriptionOf(language);
  const resources = { [DEFAULT_LANGUAGE]: sentencesOf(DEFAULT_LANGUAGE), [locale]: sentencesOf(language) };
  const i18n = createInstance({ lng: locale, fallbackLng: DEFAULT_LANGUAGE, resources, initAsync: false });
  void i18n.init();
  const formats = formatsFor(locale);
  const series = new Intl.ListFormat(locale, { type: 'conjunction' });

  function spell(name: string, value: Values[string]): string {
    if (typeof value === 'object') return series.format(value);
    return typeof value === 'number' || name.startsWith('decimal') ? formats.number(value) : value;
  }

  // i18next chooses the sentence and its plural. The values go in afterwards, in one pass, so that nothing a user
  // typed is ever read as a placeholder or a nested key.
  const t: Wording['t'] = (key, values = {}) => {
    const count = typeof values['count'] === 'number' ? values['count'] : undefined;
    // Several languages have a form for whole millions that reads as their ordinary plural. They need not spell it out.
    const hasOwnForm = count === undefined || i18n.exists(key, { count, fallbackLng: false });
    const [chosen, options] = hasOwnForm ? [key, { count }] : [[`${key}_other`, key], {}];
    if (!i18n.exists(chosen, options)) throw new RangeError(`No sentence for ${key}`);
    return i18n.t(chosen, { ...options, skipInterpolation: true }).replaceAll(/\{\{(\w+)\}\}/g, (_, name: string) => {
      const value = values[name];
      if (value === undefined) throw new RangeError(`No value for ${name} in ${key}`);
      return spell(name, value);
    });
  };
  return { language, t, has: (key) => i18n.exists(key), ...formats };
}

const created = new Map<string, Wording>();

export function wordingFor(language: string = DEFAULT_LANGUAGE): Wording {
  const wording = created.get(language) ?? createWording(language);
  created.set(language, wording);
  return wording;
}
