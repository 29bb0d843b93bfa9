import type { ReactNode } from 'react';
import type { Fact } from '../../locales/phrases/records.ts';
import './facts.css';

/** In groups, for reading aloud and comparing. The gaps are not text, so a copy is the plain fingerprint. */
export function Fingerprint({ value }: { value: string }): ReactNode {
  return (
    <span className="hash fingerprint">
      {value.match(/.{1,8}/g)?.map((group, index) => (
        <span key={index}>{group}</span>
      ))}
    </span>
  );
}

export function Facts({ facts }: { facts: readonly Fact[] }): ReactNode {
  return (
    <dl className="fact-list">
      {facts.map(({ label, text, isFingerprint }) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{isFingerprint ? <Fingerprint value={text} /> : text}</dd>
        </div>
      ))}
    </dl>
  );
}
