import { describe, expect, test } from 'vitest';
import { LANGUAGES, matchLanguage, wordingFor } from '../../locales/wording.ts';

const FILES = import.meta.glob('../../locales/*/*.json', { eager: true, import: 'default' });
const PLURAL = /_(zero|one|two|few|many|other)$/;

const flat = (value, key: string): [string, string][] =>
  typeof value === 'string'
    ? [[key, value]]
    : Object.entries(value).flatMap(([name, inner]) => flat(inner, key.endsWith(':') ? key + name : `${key}.${name}`));

const sentencesOf = (language: string) =>
  new Map(
    Object.entries(FILES).flatMap(([path, content]) => {
      const [, folder, namespace] = /([^/]+)\/([^/]+)\.json$/.exec(path)!;
      return folder === language ? flat(content, `${namespace}:`) : [];
    }),
  );

const placeholdersOf = (text: string) => [...new Set(text.match(/\{\{.*?\}\}/g))].toSorted();
const english = sentencesOf('en');

describe.for(LANGUAGES)('%s', (language) => {
  const sentences = sentencesOf(language);
  const { t } = wordingFor(language);
  const forms = new Intl.PluralRules(t('language:locale')).resolvedOptions().pluralCategories;
  const stems = (keys) => [...new Set(Array.from(keys, (key: string) => key.replace(PLURAL, '_*')))].toSorted();

  test('has every sentence that English has, and no other', () => {
    expect(stems(sentences.keys())).toEqual(stems(english.keys()));
  });

  test('has each plural form that it needs', () => {
    // The form for whole millions may be left to fall back on `other`.
    const needed = forms.filter((form) => form !== 'many' || forms.includes('few'));
    const plurals = stems(english.keys()).filter((key) => key.endsWith('_*'));
    expect(
      plurals.flatMap((key) => needed.map((form) => key.replace('*', form))).filter((key) => !sentences.has(key)),
    ).toEqual([]);
  });

  test('has the same placeholders as English in every sentence', () => {
    const mismatched = [...sentences].filter(([key, text]) => {
      const original = english.get(key) ?? english.get(key.replace(PLURAL, '_other')) ?? '';
      return placeholdersOf(text).join() !== placeholdersOf(original).join();
    });
    expect(mismatched).toEqual([]);
  });

  test('never falls back on English for a million', () => {
    const million = wordingFor(language).number(1_000_000);
    expect(t('allocation:seats', { count: 1_000_000 })).toBe(
      sentences.get('allocation:seats_other')!.replace('{{count}}', million),
    );
  });

  test('leaves what a user typed as it is', () => {
    const typed = '<b>{{lists}} $t(shell:close) $& {{name}}';
    expect(t('problems:decisionNotTied', { name: typed, lists: ['A', 'B'] })).toContain(typed);
  });
});

test('a system language that is not on offer gives English', () => {
  expect(matchLanguage(['xx-YY', 'not a tag', 'C'])).toBe('en');
  expect(matchLanguage(['en_US.UTF-8'])).toBe('en');
});

test('the system’s language is matched by its script, and plurals and numbers follow the country', () => {
  const matches = ['de-AT', 'pt_BR.UTF-8', 'zh-TW', 'zh-HK', 'zh-CN'].map((tag) => matchLanguage([tag]));
  expect(matches).toEqual(['de', 'pt', 'zh-Hant', 'zh-Hant', 'en']);
  expect(['pt', 'fr'].map((language) => wordingFor(language).t('allocation:seats', { count: 0 }))).toEqual([
    '0 mandatos',
    '0 siège',
  ]);
  expect(wordingFor('de').number('1234567.50')).toBe('1.234.567,50');
});
