import { useId, type ComponentProps, type ReactNode } from 'react';
import { at } from '../../core/at.ts';

interface Labelled {
  readonly label: string;
  /** Shown under the control, unless there is an error. */
  readonly hint?: string;
  readonly error?: string;
}

interface ControlProps {
  readonly id: string;
  readonly 'aria-describedby': string | undefined;
  readonly 'aria-invalid': boolean;
}

function Field({ label, hint, error, control }: Labelled & { control: (props: ControlProps) => ReactNode }): ReactNode {
  const id = useId();
  const message = error ?? hint;
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      {control({ id, 'aria-describedby': message ? `${id}-message` : undefined, 'aria-invalid': error !== undefined })}
      {message && (
        <p id={`${id}-message`} className={error === undefined ? 'hint' : 'error'}>
          {message}
        </p>
      )}
    </div>
  );
}

interface Edited<Value> extends Labelled {
  readonly value: Value | undefined;
  readonly onChange: (value: Value) => void;
}

type TextProps = Edited<string> & Omit<ComponentProps<'input'>, 'value' | 'onChange'>;

export function TextField({ label, hint, error, value = '', onChange, ...input }: TextProps): ReactNode {
  const control = (props: ControlProps): ReactNode => (
    <input type="text" {...input} {...props} value={value} onChange={(event) => onChange(event.target.value)} />
  );
  return <Field label={label} hint={hint} error={error} control={control} />;
}

export function NoteField({ value = '', onChange, ...labelled }: Edited<string>): ReactNode {
  const control = (props: ControlProps): ReactNode => (
    <textarea rows={2} {...props} value={value} onChange={(event) => onChange(event.target.value)} />
  );
  return <Field {...labelled} control={control} />;
}

interface SelectProps<Value> extends Edited<Value> {
  readonly options: readonly (readonly [value: Value, label: string])[];
  readonly isSeldomNeeded?: boolean;
}

export function SelectField<Value>({
  value,
  onChange,
  options,
  isSeldomNeeded,
  ...labelled
}: SelectProps<Value>): ReactNode {
  const control = (props: ControlProps): ReactNode => (
    <select
      {...props}
      data-seldom={isSeldomNeeded || undefined}
      value={options.findIndex(([each]) => each === value)}
      onChange={(event) => onChange(at(options, Number(event.target.value))[0])}
    >
      {options.map(([, label], index) => (
        <option key={index} value={index}>
          {label}
        </option>
      ))}
    </select>
  );
  return <Field {...labelled} control={control} />;
}

export function CheckField({ label, value = false, onChange }: Omit<Edited<boolean>, 'hint' | 'error'>): ReactNode {
  return (
    <label className="check">
      <input type="checkbox" checked={value} onChange={(event) => onChange(event.target.checked)} />
      {label}
    </label>
  );
}
