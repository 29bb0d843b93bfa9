import type { Wording } from '../wording.ts';

/** What a law's preset leaves out of that law, or null if it counts the whole of it. */
export function omissionOf(preset: string | undefined, w: Wording): string | null {
  const key = `presets:law.${preset}.omits`;
  return preset !== undefined && w.has(key) ? w.t(key) : null;
}

/** What a report says of the preset that its rules came from. It says nothing of one that counts a whole law. */
export function presetRemark(preset: string | undefined, w: Wording): string[] {
  const text = omissionOf(preset, w);
  if (text === null) return [];
  return [w.t('presets:onReport', { name: w.t(`presets:law.${preset}.name`), text })];
}
