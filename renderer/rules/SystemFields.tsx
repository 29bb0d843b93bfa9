import type { ReactNode } from 'react';
import type { Path } from '../../core/count/place.ts';
import { LEVELLING_PLACINGS, LEVELLING_SURPLUSES, VOTER_NUMBERS } from '../../core/count/schema.ts';
import type { Biproportional, Levelling, MethodName, Quorum } from '../../core/count/schema.ts';
import { DIVISOR_METHODS } from '../../core/methods/sequences.ts';
import { parseRatio } from '../../core/numbers/ratio.ts';
import { shareCell } from '../../forms/draft/cells.ts';
import { methodName, shareText } from '../../locales/phrases/rules.ts';
import { Controls } from '../count/Controls.tsx';
import { useWording } from '../shell/context.ts';
import { CheckField, SelectField, TextField } from '../ui/Field.tsx';
import type { RulesForm } from './rules-form.ts';

// The fields of the chosen system, and of no other.

interface Props {
  readonly form: RulesForm;
}

interface TypedProps extends Props {
  readonly label: string;
  /** The field inside a count file's rules. */
  readonly path: Path;
  readonly value: string | undefined;
  /** Shown while a share is empty. Without it the field is a number. */
  readonly shareHint?: string;
  readonly change: (text: string) => Partial<RulesForm['rules']>;
}

function TypedField({ form, label, path, value, shareHint, change }: TypedProps): ReactNode {
  const w = useWording();
  const field = path.join('-');
  const share = shareHint === undefined ? null : parseRatio(shareCell(value) ?? '');
  return (
    <TextField
      label={label}
      data-field={field}
      value={value}
      hint={share ? w.t('count:readAs', { value: shareText(share, w) }) : shareHint}
      error={form.error(path)}
      onChange={(text) => form.set(change(text), field)}
    />
  );
}

/** A method that needs figures of its own is offered inside links only where a count file has brought them. */
const METHODS_WITHIN: readonly MethodName[] = [
  ...DIVISOR_METHODS.filter((name) => name !== 'custom' && name !== 'stationary'),
  'hamilton',
];

function LinkFields({ form }: Props): ReactNode {
  const w = useWording();
  const { links } = form.rules;
  const brought = [...(links?.divisors ? (['custom'] as const) : []), ...(links?.d ? (['stationary'] as const) : [])];
  const options = [...METHODS_WITHIN, ...brought].map((name) => [name, methodName({ name }, w)] as const);
  return (
    <div className="fields">
      <SelectField<MethodName | null>
        label={w.t('stages:form.within')}
        value={links?.within ?? null}
        options={[[null, w.t('stages:form.sameMethod')], ...options]}
        onChange={(within) => form.set({ links: { ...links, within: within ?? undefined } })}
      />
    </div>
  );
}

function LevellingFields({ form }: Props): ReactNode {
  const { t } = useWording();
  const { levelling = {} } = form.rules;
  const controls: Record<keyof Levelling, ReactNode> = {
    seats: (
      <TypedField
        form={form}
        label={t('stages:form.levellingSeats')}
        path={['levelling', 'seats']}
        value={levelling.seats}
        change={(seats) => ({ levelling: { ...levelling, seats } })}
      />
    ),
    threshold: (
      <TypedField
        form={form}
        label={t('stages:form.levellingThreshold')}
        path={['levelling', 'threshold']}
        value={levelling.threshold}
        shareHint={t('stages:form.optionalShare')}
        change={(threshold) => ({ levelling: { ...levelling, threshold } })}
      />
    ),
    placing: (
      <SelectField
        label={t('stages:form.placing')}
        value={levelling.placing}
        options={LEVELLING_PLACINGS.map((each) => [each, t(`stages:form.placings.${each}`)])}
        onChange={(placing) => form.set({ levelling: { ...levelling, placing } })}
      />
    ),
    surplus: (
      <SelectField
        label={t('stages:form.surplus')}
        value={levelling.surplus ?? 'keep'}
        options={LEVELLING_SURPLUSES.map((each) => [each, t(`stages:form.surpluses.${each}`)])}
        onChange={(surplus) =>
          form.set({ levelling: { ...levelling, surplus: surplus === 'keep' ? undefined : surplus } })
        }
      />
    ),
  };
  return (
    <div className="fields">
      <Controls of={controls} />
    </div>
  );
}

function TopDownFields({ form }: Props): ReactNode {
  const { t } = useWording();
  const { topDown = {} } = form.rules;
  return (
    <>
      <div className="fields">
        <TypedField
          form={form}
          label={t('stages:form.houseSeats')}
          path={['topDown', 'seats']}
          value={topDown.seats}
          change={(seats) => ({ topDown: { ...topDown, seats } })}
        />
      </div>
      <CheckField
        label={t('stages:form.addsSeats')}
        value={topDown.addsSeats}
        onChange={(on) => form.set({ topDown: { ...topDown, addsSeats: on || undefined } })}
      />
    </>
  );
}

function BiproportionalFields({ form }: Props): ReactNode {
  const { t } = useWording();
  const { biproportional = {} } = form.rules;
  const quorum = (way: keyof Quorum): ReactNode => (
    <TypedField
      form={form}
      label={t(`stages:form.quorum.${way}`)}
      path={['biproportional', 'quorum', way]}
      value={biproportional[way]}
      shareHint={t('stages:form.optionalShare')}
      change={(share) => ({ biproportional: { ...biproportional, [way]: share } })}
    />
  );
  const quorums: Record<keyof Quorum, ReactNode> = {
    anyDistrict: quorum('anyDistrict'),
    votes: quorum('votes'),
    voters: quorum('voters'),
  };
  const { winnerTakesOne, ...inRow }: Record<keyof Biproportional, ReactNode> = {
    voterNumbers: (
      <SelectField<Biproportional['voterNumbers'] | null>
        label={t('stages:form.voterNumbers')}
        value={biproportional.voterNumbers ?? null}
        options={[
          [null, t('stages:form.voters.votes')],
          ...VOTER_NUMBERS.map((each) => [each, t(`stages:form.voters.${each}`)] as const),
        ]}
        onChange={(chosen) => form.set({ biproportional: { ...biproportional, voterNumbers: chosen ?? undefined } })}
      />
    ),
    quorum: <Controls of={quorums} />,
    winnerTakesOne: (
      <CheckField
        label={t('stages:form.winnerTakesOne')}
        value={biproportional.winnerTakesOne}
        onChange={(on) => form.set({ biproportional: { ...biproportional, winnerTakesOne: on } })}
      />
    ),
  };
  return (
    <>
      <div className="fields">
        <Controls of={inRow} />
      </div>
      {winnerTakesOne}
    </>
  );
}

function BonusFields({ form }: Props): ReactNode {
  const { t } = useWording();
  const { majority } = form.rules;
  if (majority?.rule !== 'bonus') return null;
  return (
    <div className="fields">
      <TypedField
        form={form}
        label={t('stages:form.bonusShare')}
        path={['majority', 'share']}
        value={majority.share}
        shareHint={t('stages:form.bonusHint')}
        change={(share) => ({ majority: { ...majority, share } })}
      />
    </div>
  );
}

export function SystemFields({ form }: Props): ReactNode {
  switch (form.rules.system) {
    case 'links':
      return <LinkFields form={form} />;
    case 'levelling':
      return <LevellingFields form={form} />;
    case 'topDown':
      return <TopDownFields form={form} />;
    case 'biproportional':
      return <BiproportionalFields form={form} />;
    case 'majority':
      return <BonusFields form={form} />;
    case 'overhang':
    case undefined:
      return null;
  }
}
