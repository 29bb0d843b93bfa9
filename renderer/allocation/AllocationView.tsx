import type { ComponentProps, ReactNode } from 'react';
import { StagesView } from '../stages/StagesView.tsx';
import { DistrictsView, type DistrictsViewProps } from './DistrictsView.tsx';

interface Props extends DistrictsViewProps {
  readonly onDecideStage?: ComponentProps<typeof StagesView>['onDecide'];
}

/** A result with all its tables. It fills the height that it is given. */
export function AllocationView({ onDecideStage, ...props }: Props): ReactNode {
  const { result, revisited, children } = props;
  if (!result.stages) return <DistrictsView {...props} />;
  return (
    <StagesView result={result} stages={result.stages} revisited={revisited} onDecide={onDecideStage}>
      {children}
    </StagesView>
  );
}
