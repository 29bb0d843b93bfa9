import { createHash } from 'node:crypto';
import canonicalize from 'canonicalize';
import type { Count } from '../../core/count/schema.ts';

export const sha256 = (content: string | Uint8Array): string => createHash('sha256').update(content).digest('hex');

/** JSON in the one spelling that RFC 8785 allows. */
export const canonicalJson = (value: object): string => canonicalize(value) ?? '';

export const fingerprintOf = (count: Count): string => sha256(canonicalJson(count));
