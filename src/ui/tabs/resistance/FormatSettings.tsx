import { memo, type ReactNode } from 'react';
import type { Range } from '../../../core/factors';
import { labRunOf } from '../../../core/loadCases/loadCase';
import { unitName } from '../../../core/loadCases/staleness';
import { RANGES } from '../../../core/ranges';
import { FORMAT_IDS, FORMATS } from '../../../core/resistance/formats';
import { slendernessProblem } from '../../../core/resistance/formats/tabulated';
import { SCATTER_SOURCES } from '../../../core/resistance/inputs';
import { formatOf, type ResistanceInputs } from '../../../core/resistance/settings';
import { DEFAULT_MEANS } from '../../../core/resistance/strengths';
import { asSet } from '../../../core/text';
import { edit, useProject } from '../../../state/work';
import { Checkbox, Select } from '../../controls/Choice';
import { Fold } from '../../controls/Fold';
import { Hint } from '../../controls/Notice';
import { NumberField } from '../../controls/NumberField';
import { Term } from '../../glossary/Term';

const set = (patch: Partial<ResistanceInputs>): void => edit('resistance', patch);

const named = <Id extends keyof typeof FORMATS>(ids: readonly Id[]): { value: Id; label: string }[] =>
  ids.map((id) => ({ value: id, label: FORMATS[id].name }));

export function FormatPicker(): ReactNode {
  const format = useProject(({ resistance }) => resistance.format);
  return (
    <>
      <Select
        layout="inline"
        label="Format"
        value={format}
        options={named(FORMAT_IDS)}
        onChange={(next) => set({ format: next })}
      />
      <small>
        <Term id="format" text="Which one?" />
      </small>
    </>
  );
}

type NumberKey = 'deltaFc' | 'deltaFy' | 'vY' | 'vRg' | 'deltaR' | 'eta';

interface Field {
  label: string;
  range: Range;
  unit?: string;
  hint?: string;
  decimals?: number;
}

const FIELDS: Record<NumberKey, Field> = {
  deltaFc: { label: 'Δf_{c}', unit: 'MPa', range: RANGES.strengthStep },
  deltaFy: { label: 'Δf_{y}', unit: 'MPa', range: RANGES.strengthStep },
  vY: { label: 'V_{y}', hint: 'Scatter of the yield strength.', range: RANGES.vY, decimals: 2 },
  vRg: {
    label: 'V_{Rg}',
    hint: 'Scatter from geometry. 0.05 holds for non-slender members only.',
    range: RANGES.vRg,
    decimals: 2,
  },
  deltaR: {
    label: 'δ_{R}',
    hint: 'Mean resistance over R_{m}. 1 holds for non-slender members only.',
    range: RANGES.deltaR,
    decimals: 2,
  },
  eta: { label: 'η', hint: 'Exponent of the strain law.', range: RANGES.eta, decimals: 1 },
};

function Setting({ name }: { name: NumberKey }): ReactNode {
  const value = useProject(({ resistance }) => resistance[name]);
  return <NumberField {...FIELDS[name]} value={value} onChange={(next) => set({ [name]: next })} />;
}

function Mean({ name }: { name: 'fc' | 'fy' }): ReactNode {
  const value = useProject(({ resistance }) => resistance[name]);
  return (
    <NumberField
      optional
      label={`Mean f_{${name[1]}}`}
      unit="MPa"
      placeholder={`default ${DEFAULT_MEANS[name]}`}
      range={name === 'fc' ? RANGES.concreteStrength : RANGES.steelStrength}
      value={value}
      onChange={(next) => set({ [name]: next })}
    />
  );
}

const UNITS = ['kN', 'MN', 'N', 'kNm', 'MNm', 'kN/m', 'kPa', 'MPa', 'kip', 'kip-ft', ''];

export const FormatFields = memo(function FormatFields(): ReactNode {
  const inputs = useProject(({ resistance }) => resistance);
  const { lengthOverDepth } = inputs;
  const format = formatOf(inputs);
  // A lab knows its member's slenderness.
  const typed = useProject(({ cases }) => cases.some((loadCase) => !labRunOf(loadCase, ['rMean'])));
  const units = [...new Set([...UNITS, inputs.unit])].map((unit) => ({
    value: unit,
    label: unitName(unit),
  }));
  return (
    <>
      <Hint text={`${format.name} format (${format.source}). ${format.validity}`} />
      <div className="fields format-fields">
        <Mean name="fc" />
        <Mean name="fy" />
        <Select
          label="Results are in"
          value={inputs.unit}
          options={units}
          onChange={(unit) => set({ unit })}
        />
        {inputs.format === 'schlune' && <Setting name="deltaFc" />}
        {inputs.format === 'schlune' && <Setting name="deltaFy" />}
        {inputs.format === 'single' && (
          <Select
            label="V_{R} from"
            value={inputs.scatterSource}
            options={named(SCATTER_SOURCES)}
            onChange={(scatterSource) => set({ scatterSource })}
          />
        )}
        {inputs.format === 'tabulated' && typed && (
          <NumberField
            optional
            label="Slenderness L/h"
            value={lengthOverDepth}
            problem={slendernessProblem(lengthOverDepth)}
            onChange={(value) => set({ lengthOverDepth: value })}
          />
        )}
      </div>
    </>
  );
});

/** Those that the chosen format responds to, and V_y, which a sampling plan needs in any format. */
export const Parameters = memo(function Parameters(): ReactNode {
  const inputs = useProject(({ resistance }) => resistance);
  const format = formatOf(inputs);
  const controls = format.controls(inputs);
  const names = (['vY', 'eta', 'vRg', 'deltaR'] as const).filter(
    (name) => controls.includes(name) || name === 'vY',
  );
  const modeChange = controls.includes('modeChange');
  const summary = [
    ...names.map((name) => `${FIELDS[name].label} = ${asSet(inputs[name], FIELDS[name].decimals)}`),
    ...(modeChange && inputs.modeChange ? ['a further 1.15'] : []),
  ];
  return (
    <Fold title="Parameters" summary={summary.join(', ')}>
      <div className="fields format-fields">
        {names.map((name) => (
          <Setting key={name} name={name} />
        ))}
      </div>
      {modeChange && (
        <Checkbox
          label="The failure mode changes, so that a stronger material gives a lower resistance: a further 1.15"
          checked={inputs.modeChange}
          onChange={(checked) => set({ modeChange: checked })}
        />
      )}
    </Fold>
  );
});
