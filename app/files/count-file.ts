import { parseCount } from '../../core/count/parse.ts';
import type { Count } from '../../core/count/schema.ts';
import { draftFromData } from '../../forms/draft/from-data.ts';
import type { Draft } from '../../forms/draft/schema.ts';
import { type Checked } from '../../core/problem.ts';
import { jsonText } from './json.ts';
import { readJsonFile } from './named.ts';
import { writeWhole } from './write.ts';

export const readCountFile = (file: string): Promise<Checked<Count>> => readJsonFile(file, parseCount);

export const readAsDraft = (file: string): Promise<Checked<Draft>> => readJsonFile(file, draftFromData);

export const writeCountFile = (file: string, count: Count): Promise<Checked<null>> => writeWhole(file, jsonText(count));
