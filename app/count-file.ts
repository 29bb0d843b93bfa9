import { parseCount } from '../core/count/parse.ts';
import type { Count } from '../core/count/schema.ts';
import { draftFromData } from '../core/draft/from-data.ts';
import type { Draft } from '../core/draft/schema.ts';
import { type Checked } from '../core/problem.ts';
import { jsonText } from './files/json.ts';
import { readJsonFile } from './files/named.ts';
import { writeWhole } from './files/write.ts';

export const readCountFile = (file: string): Promise<Checked<Count>> => readJsonFile(file, parseCount);

export const readAsDraft = (file: string): Promise<Checked<Draft>> => readJsonFile(file, draftFromData);

export const writeCountFile = (file: string, count: Count): Promise<Checked<null>> => writeWhole(file, jsonText(count));
