import { printParseErrorCode, visit } from 'jsonc-parser';
import {
  ok,
  refuse,
  refuseAll,
  type Checked,
  type Problem,
  type Code,
  type ValuesArgument,
} from '../../core/problem.ts';

const DEEPEST = 64;
/** More than the largest count or result has. A file of nothing but `{}` would otherwise fill the memory. */
const MOST_ENTRIES = 3_000_000;

function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || first === 0 ? 'utf-16be' : 'utf-8';
}

/** UTF-8 or UTF-16, with or without a byte order mark. Null for anything else. */
export function decodeUnicode(bytes: Uint8Array): string | null {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return null;
  }
}

/** The first thing wrong with the text, including what `JSON.parse` would let pass with a changed meaning. */
function firstFault(text: string): Problem | null {
  const nesting: Set<string>[] = [];
  let entries = 0;
  let fault: Problem | null = null;
  function stop<Of extends Code>(code: Of, line: number, column: number, ...[values = {}]: ValuesArgument<Of>): never {
    fault = { code, place: { line: line + 1, column: column + 1 }, values };
    throw new SyntaxError(code);
  }
  const enter = (_offset: number, _length: number, line: number, column: number): void => {
    if (nesting.push(new Set()) > DEEPEST) stop('files:tooDeep', line, column);
    entries += 1;
    if (entries > MOST_ENTRIES) stop('files:tooManyEntries', line, column, { limit: MOST_ENTRIES });
  };
  const leave = (): void => void nesting.pop();
  try {
    visit(
      text,
      {
        onObjectBegin: enter,
        onArrayBegin: enter,
        onObjectEnd: leave,
        onArrayEnd: leave,
        onObjectProperty(key, _offset, _length, line, column) {
          if (nesting.at(-1)?.has(key)) stop('files:repeatedKey', line, column, { key });
          nesting.at(-1)?.add(key);
        },
        onLiteralValue(value: unknown, offset, length, line, column) {
          const written = typeof value === 'number' ? text.slice(offset, offset + length) : '';
          if (Number.isInteger(value) && /\.\d*[1-9]\d*$/.test(written)) {
            stop('files:inexactNumber', line, column, { value: written });
          }
        },
        onError: (error, _offset, _length, line, column) =>
          stop('files:notJson', line, column, { detail: printParseErrorCode(error) }),
      },
      { disallowComments: true },
    );
  } catch (error) {
    if (fault === null) throw error;
  }
  return fault;
}

export function parseJson(bytes: Uint8Array): Checked<unknown> {
  const text = decodeUnicode(bytes);
  if (text === null) return refuse('files:notUnicode');
  const fault = firstFault(text);
  return fault ? refuseAll([fault]) : ok(JSON.parse(text));
}

export const jsonText = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;
