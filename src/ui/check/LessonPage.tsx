import { type ReactNode, useMemo, useState } from 'react';
import { type Outcome, succeed } from '../../core/outcome';
import { RANGES } from '../../core/ranges';
import type { ActionKind } from '../../core/reliability/action';
import { type CheckInputs, impliedResistance } from '../../core/reliability/check';
import { type FormResult, form, type ReliabilityProblem } from '../../core/reliability/form';
import { normalCdf, normalQuantile } from '../../core/statistics/distributions';
import type { Lognormal } from '../../core/statistics/lognormal';
import { count, fixed, literal, scientific, significant } from '../../core/text';
import { resultsOf } from '../../state/derived';
import { edit, useProject } from '../../state/work';
import { roomyEnd } from '../charts/axes';
import { Chart } from '../charts/Chart';
import { Card } from '../controls/Card';
import { Checkbox, optionsOf, Select } from '../controls/Choice';
import { DataTable } from '../controls/DataTable';
import { Hint, Notice } from '../controls/Notice';
import { Slider } from '../controls/Slider';
import { densityChart, standardSpace } from './lessonCharts';
import { MONTE_CARLO_SEED, useMonteCarlo } from './useMonteCarlo';

const set = (patch: Partial<CheckInputs>): void => edit('check', patch);

const KINDS: Record<ActionKind, string> = { normal: 'Normal', lognormal: 'Lognormal', gumbel: 'Gumbel' };
const COV_RANGE = { min: 0.02, max: 0.5, step: 0.005 };

function VariableSliders({
  id,
  symbol,
  noun,
  value,
  onChange,
}: {
  id: string;
  symbol: string;
  noun: string;
  value: Lognormal;
  onChange: (value: Lognormal) => void;
}): ReactNode {
  const [max, setMax] = useState(() => roomyEnd(1.5 * value.mean));
  // A typed mean beyond the slider's ends gives the slider new ones.
  if (value.mean > max || value.mean < max / 250) setMax(roomyEnd(1.5 * value.mean));
  const step = max / 200;
  return (
    <>
      <Slider
        id={`${id}Mean`}
        label={`μ_{${symbol}}`}
        hint={`Mean of the ${noun}.`}
        decimals={0}
        range={{ min: step, max, step }}
        typedRange={RANGES.positive}
        value={value.mean}
        onChange={(mean) => onChange({ ...value, mean })}
      />
      <Slider
        id={`${id}Cov`}
        label={`V_{${symbol}}`}
        hint={`Scatter of the ${noun}.`}
        decimals={3}
        range={COV_RANGE}
        typedRange={RANGES.cov}
        value={value.cov}
        onChange={(cov) => onChange({ ...value, cov })}
      />
    </>
  );
}

const betaOf = (pf: number): string => (pf > 0 && pf < 1 ? fixed(-normalQuantile(pf), 2) : '–');

function Comparison({
  problem,
  result,
  trials,
}: {
  problem: ReliabilityProblem;
  result: FormResult;
  trials: number;
}): ReactNode {
  const simulated = useMonteCarlo(problem, trials);
  const { beta, alphaR, alphaE, pf } = result;
  const rows = [
    [
      'FORM',
      fixed(beta, 2),
      scientific(normalCdf(-beta)),
      `α_{R} = ${fixed(alphaR, 2)}, α_{E} = ${fixed(alphaE, 2)}, design point at ${significant(result.designValue)}`,
    ],
    ['Integral', betaOf(pf), scientific(pf), 'P_{f} = ∫ F_{R}(x)·f_{E}(x) dx'],
    simulated
      ? [
          'Monte Carlo',
          betaOf(simulated.pf),
          scientific(simulated.pf),
          `${count(simulated.failures, 'failure')}, seed ${MONTE_CARLO_SEED}; 95 % interval ${simulated.interval.map((end) => scientific(end, 1)).join(' to ')}`,
        ]
      : ['Monte Carlo', '–', '–', 'Running…'],
  ];
  const options = [...new Set([1e4, 1e5, 1e6, 1e7, trials])].map((amount) => ({
    value: String(amount),
    label: amount.toLocaleString('en-US'),
  }));
  return (
    <Card
      title="Three ways to the failure probability"
      wide
      tools={
        <Select
          layout="inline"
          label="Trials"
          value={String(trials)}
          options={options}
          onChange={(amount) => set({ trials: Number(amount) })}
        />
      }
    >
      <DataTable
        label="FORM, integral and Monte Carlo"
        headers={['Method', 'β', 'P_{f}', 'Details']}
        words={[3]}
        rows={rows}
      />
      <Hint
        text={`Of the distance β to the design point, the resistance covers the share α_{R} = ${fixed(alphaR, 2)}. EN 1990 fixes that share at 0.8, so that a resistance can be designed without knowing its action; a non-dominant uncertainty takes 0.4 of that, 0.32. Raise the action’s scatter and watch α_{R} fall.`}
      />
    </Card>
  );
}

function Findings({
  problem,
  unit,
  trials,
}: {
  problem: Outcome<ReliabilityProblem>;
  unit: string;
  trials: number;
}): ReactNode {
  const result = problem.ok ? form(problem.value) : problem;
  if (!problem.ok || !result.ok) return <Notice tone="error" text={result.ok ? '' : result.reason} />;
  const { resistance, action } = problem.value;
  const parameters = (): string[] => [
    `Resistance: lognormal, mean ${significant(resistance.mean)}, V ${fixed(resistance.cov)}`,
    `Action: ${KINDS[action.kind]}, mean ${significant(action.mean)}, V ${fixed(action.cov)}`,
    `β = ${fixed(result.value.beta, 2)}`,
    `α_{R} = ${fixed(result.value.alphaR, 2)}`,
  ];
  return (
    <>
      <Chart
        name="densities"
        title="Resistance and action"
        spec={densityChart(problem.value, result.value, unit)}
        parameters={parameters}
      />
      <Chart
        name="design-point"
        title="The design point"
        spec={standardSpace(problem.value, result.value)}
        parameters={parameters}
      />
      <Comparison problem={problem.value} result={result.value} trials={trials} />
    </>
  );
}

export function LessonPage(): ReactNode {
  const { fromDesign, resistance: typed, action, trials } = useProject(({ check }) => check);
  const results = useProject((project) => (fromDesign ? resultsOf(project) : null));
  const resistance = useMemo(() => (results ? impliedResistance(results) : succeed(typed)), [results, typed]);
  const problem = resistance.ok ? succeed({ resistance: resistance.value, action }) : resistance;
  const tools = (
    <>
      <Checkbox
        label="Take the resistance from my safety format"
        checked={fromDesign}
        onChange={(checked) => set({ fromDesign: checked })}
      />
      <Select
        layout="inline"
        label="Action"
        value={action.kind}
        options={optionsOf(KINDS)}
        onChange={(kind) => set({ action: { ...action, kind } })}
      />
    </>
  );
  return (
    <div className="cards">
      <Card title="A lognormal resistance against an action" wide tools={tools}>
        <div className="page-sliders">
          {!fromDesign && (
            <VariableSliders
              id="resistance"
              symbol="R"
              noun="resistance"
              value={typed}
              onChange={(value) => set({ resistance: value })}
            />
          )}
          <VariableSliders
            id="action"
            symbol="E"
            noun="action"
            value={action}
            onChange={(value) => set({ action: { ...action, ...value } })}
          />
        </div>
        {fromDesign && resistance.ok && (
          <Hint
            text={`With materials, geometry and model together, the resistance has μ_{R} = ${significant(resistance.value.mean)} and V = ${fixed(resistance.value.cov)}.`}
          />
        )}
      </Card>
      <Findings
        problem={problem}
        unit={results ? literal(results.settings.resistance.unit) : ''}
        trials={trials}
      />
    </div>
  );
}
