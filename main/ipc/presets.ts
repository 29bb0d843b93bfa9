import { z } from 'zod';
import { deletePreset, listPresets, savePreset } from '../../app/presets/presets.ts';
import { call } from './call.ts';

export const presetCalls = {
  'presets.list': call(z.null(), (_, { dataDir, w }) => listPresets(dataDir, w)),
  'presets.delete': call(z.string(), (name, { dataDir }) => deletePreset(dataDir, name)),
  'presets.save': call(
    z.object({ name: z.string(), covers: z.string(), rules: z.unknown() }),
    (preset, { dataDir, w }) => savePreset(dataDir, preset, w),
  ),
};
