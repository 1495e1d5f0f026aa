import { memo, type ReactNode } from 'react';
import { BINS } from './sampleCharts';

export const Bins = memo(function Bins({
  value,
  onChange,
}: {
  value: number;
  onChange: (bins: number) => void;
}): ReactNode {
  return (
    <label className="chart-control">
      Bins
      <input type="range" {...BINS} value={value} onChange={({ target }) => onChange(target.valueAsNumber)} />
      <span aria-hidden="true">{value}</span>
    </label>
  );
});
