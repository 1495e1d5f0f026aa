import { memo, type ReactNode, useState } from 'react';
import { FACTOR_RANGES, type Range } from '../../core/factors';
import { succeed } from '../../core/outcome';
import { RANGES } from '../../core/ranges';
import {
  PLAN_RUNS,
  PLAN_VARIABLES,
  type PlanValues,
  type PlanVariable,
  targetCorrelation,
} from '../../core/resistance/samplingPlan';
import { correlation } from '../../core/statistics/descriptive';
import { type Lognormal, lognormalAt, toLogMoments } from '../../core/statistics/lognormal';
import { asSet, fixed, plain, significant } from '../../core/text';
import type { Cell } from '../../io/export/csv';
import { planValuesOf, planVariables, ultimateStrengthProblem } from '../../state/resistance';
import { currentProject, edit, useProject } from '../../state/work';
import { roundDomain, withUnit } from '../charts/axes';
import { Chart } from '../charts/Chart';
import type { Axis, ChartSpec } from '../charts/spec';
import { Button } from '../controls/Button';
import { Card } from '../controls/Card';
import { Select } from '../controls/Choice';
import { DataTable } from '../controls/DataTable';
import { Hint, Notice } from '../controls/Notice';
import { NumberField } from '../controls/NumberField';
import { downloadCsv, downloadWorkbook } from '../download';

const VARIABLES: Record<PlanVariable, { symbol: string; unit: string; mean: Range; cov: Range }> = {
  fc: { symbol: 'f_{c}', unit: 'MPa', mean: RANGES.concreteStrength, cov: FACTOR_RANGES.vC },
  fy: { symbol: 'f_{y}', unit: 'MPa', mean: RANGES.steelStrength, cov: RANGES.vY },
  fu: { symbol: 'f_{u}', unit: 'MPa', mean: { min: 100, max: 4000 }, cov: RANGES.cov },
  es: { symbol: 'E_{s}', unit: 'MPa', mean: { min: 10_000, max: 500_000 }, cov: RANGES.cov },
  epsU: { symbol: 'ε_{u}', unit: '', mean: { min: 0.001, max: 0.5 }, cov: RANGES.cov },
};

const titleOf = (name: PlanVariable): string => withUnit(VARIABLES[name].symbol, VARIABLES[name].unit);

/** f_c and f_y, and their CoVs, are the same inputs that the safety formats use. */
function setVariable(name: PlanVariable, key: keyof Lognormal, value: number): void {
  const { variables } = currentProject().plan;
  if (name !== 'fc' && name !== 'fy')
    edit('plan', { variables: { ...variables, [name]: { ...variables[name], [key]: value } } });
  else if (key === 'mean') edit('resistance', { [name]: value });
  else if (name === 'fc') edit('factors', { vC: value });
  else edit('resistance', { vY: value });
}

const VariableField = memo(function VariableField({
  name,
  part,
  value,
  problem,
}: {
  name: PlanVariable;
  part: keyof Lognormal;
  value: number;
  problem?: string | null;
}): ReactNode {
  const label = `${part === 'mean' ? 'Mean' : 'CoV'} of ${VARIABLES[name].symbol}`;
  return (
    <NumberField
      bare
      label={label}
      decimals={part === 'cov' ? 2 : 0}
      range={VARIABLES[name][part]}
      value={value}
      problem={problem}
      onChange={(next) => setVariable(name, part, next)}
    />
  );
});

const CorrelationField = memo(function CorrelationField({
  a,
  b,
}: {
  a: PlanVariable;
  b: PlanVariable;
}): ReactNode {
  const correlations = useProject(({ plan }) => plan.correlations);
  const others = correlations.filter(({ between }) => !(between.includes(a) && between.includes(b)));
  return (
    <NumberField
      bare
      label={`Correlation of ${VARIABLES[a].symbol} and ${VARIABLES[b].symbol}`}
      decimals={2}
      range={RANGES.correlation}
      value={targetCorrelation(correlations, a, b)}
      onChange={(value) => edit('plan', { correlations: [...others, { between: [a, b], value }] })}
    />
  );
});

function planRows(values: PlanValues): Cell[][] {
  return [
    ['run', ...PLAN_VARIABLES.map((name) => plain(titleOf(name)).replace('ε', 'eps'))],
    ...values.fc.map((_, run) => [
      run + 1,
      ...PLAN_VARIABLES.map((name) => Number(values[name][run].toPrecision(6))),
    ]),
  ];
}

const PAIRS = PLAN_VARIABLES.flatMap((a, index) =>
  PLAN_VARIABLES.slice(index + 1).map((b) => [a, b] as const),
);
const PAIR_OPTIONS = PAIRS.map(([a, b], index) => ({
  value: String(index),
  label: `${VARIABLES[a].symbol} and ${VARIABLES[b].symbol}`.replace(/_\{(\w)\}/g, '$1'),
}));

function planChart(
  values: PlanValues,
  variables: Record<PlanVariable, Lognormal>,
  [a, b]: readonly PlanVariable[],
): ChartSpec {
  const axis = (name: PlanVariable): Axis => {
    // f_c's axis is set by the widest V_c, so that its slider leaves it still.
    const moments = toLogMoments(
      name === 'fc' ? { ...variables.fc, cov: FACTOR_RANGES.vC.max } : variables[name],
    );
    const reach = values.fc.length > 100 ? 3.4 : 2.6;
    return {
      title: titleOf(name),
      domain: roundDomain(lognormalAt(-reach, moments), lognormalAt(reach, moments)),
    };
  };
  const tip = (run: number): string =>
    `Run ${run + 1}\n${[a, b].map((name) => `${VARIABLES[name].symbol} = ${significant(values[name][run])}`).join(', ')}`;
  return {
    x: axis(a),
    y: axis(b),
    marks: [{ kind: 'points', x: values[a], y: values[b], colour: 'blue', label: 'Runs', tip }],
  };
}

function planParameters(): string[] {
  const { plan, resistance, factors } = currentProject();
  const variables = planVariables(plan, resistance, factors);
  return [
    `Latin hypercube, ${plan.runs} runs, seed ${plan.seed}`,
    ...PLAN_VARIABLES.map(
      (name) =>
        `${VARIABLES[name].symbol}: mean ${significant(variables[name].mean)}, V ${asSet(variables[name].cov)}`,
    ),
  ];
}

export function PlanCard(): ReactNode {
  const plan = useProject((project) => project.plan);
  const resistance = useProject((project) => project.resistance);
  const vC = useProject(({ factors }) => factors.vC);
  const [pair, setPair] = useState('4');
  const variables = planVariables(plan, resistance, { vC });
  const values = planValuesOf(plan, variables);
  const strengthProblem = ultimateStrengthProblem(variables);
  const rows = PLAN_VARIABLES.map((name, row) => [
    titleOf(name),
    <VariableField
      key="mean"
      name={name}
      part="mean"
      value={variables[name].mean}
      problem={name === 'fu' ? strengthProblem : null}
    />,
    <VariableField key="cov" name={name} part="cov" value={variables[name].cov} />,
    ...PLAN_VARIABLES.map((other, column) => {
      if (column > row) return <CorrelationField key={other} a={name} b={other} />;
      return column === row
        ? '1'
        : fixed(values.ok ? correlation(values.value[name], values.value[other]) : null, 2);
    }),
  ]);
  return (
    <>
      <Card title="1. Define the lognormal variables" wide>
        <div className="compact">
          <DataTable
            label="Variables and correlations"
            groups={[
              ['', 3],
              ['Correlations: targets above the diagonal, achieved below', 5],
            ]}
            headers={['Variable', 'Mean', 'CoV', ...PLAN_VARIABLES.map((name) => VARIABLES[name].symbol)]}
            rows={rows}
          />
        </div>
        {!values.ok && !strengthProblem && <Notice tone="error" text={values.reason} />}
      </Card>
      <Card title="2. Run the plan in your solver">
        <Hint text="A Latin hypercube: each variable has one value in each of its equally likely strata. The same seed gives the same plan. The CoVs and correlations start from Gino 2024, Table 1." />
        <div className="fields">
          <NumberField
            whole
            label="Runs"
            range={PLAN_RUNS}
            value={plan.runs}
            onChange={(runs) => edit('plan', { runs })}
          />
          <NumberField
            whole
            label="Seed"
            range={RANGES.seed}
            value={plan.seed}
            onChange={(seed) => edit('plan', { seed })}
          />
        </div>
        <div className="row">
          <Button
            label="Export the plan as CSV"
            disabled={!values.ok}
            onClick={() => values.ok && downloadCsv('gammard-plan', planRows(values.value))}
          />
          <Button
            label="Export the plan as .xlsx"
            disabled={!values.ok}
            onClick={() =>
              values.ok && downloadWorkbook('gammard-plan', [{ name: 'Plan', rows: planRows(values.value) }])
            }
          />
        </div>
      </Card>
      <Chart
        name="plan"
        title="The plan"
        height={210}
        spec={values.ok ? succeed(planChart(values.value, variables, PAIRS[Number(pair)])) : values}
        parameters={planParameters}
      >
        <Select
          layout="bare"
          label="Pair of variables"
          value={pair}
          options={PAIR_OPTIONS}
          onChange={setPair}
        />
      </Chart>
    </>
  );
}
