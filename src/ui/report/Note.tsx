import type { ReactNode } from 'react';
import type { Calibration } from '../../core/calibration/calibrate';
import { succeed } from '../../core/outcome';
import type { Results } from '../../core/results';
import { asSet, count, fixed, literal, significant } from '../../core/text';
import { designsOf, useData, useResults } from '../../state/derived';
import { useInterval, useIntervalAt } from '../../state/interval';
import { ALL_MODELS, useView } from '../../state/view';
import { useProject } from '../../state/work';
import { withUnit } from '../charts/axes';
import { Plot } from '../charts/Plot';
import { LIGHT } from '../charts/palette';
import { histogram, probabilityPlot, usualBins } from '../charts/sampleCharts';
import { Verification } from '../check/Verification';
import { wayChart } from '../check/wayChart';
import { DataTable } from '../controls/DataTable';
import { Hint, Notices } from '../controls/Notice';
import { Rich } from '../controls/Rich';
import { Working } from '../controls/Working';
import { ROLE_NAMES } from '../data/ColumnControls';
import { LeftOutTable } from '../data/LeftOutTable';
import { FlagTable } from '../model/FlagTable';
import { ModelTable } from '../model/ModelTable';
import { approachComparison } from '../model/methodCharts';
import { type NamedChart, overviewCharts } from '../model/overviewCharts';
import { shownOf } from '../model/shown';
import { TargetTable } from '../model/TargetTable';
import { Verdict } from '../model/Verdict';
import { ComparisonTable } from '../resistance/ComparisonTable';
import { designResistanceChart, reliabilityChart } from '../resistance/formatCharts';
import { resistanceView } from '../resistance/SampleSummary';
import { factorAgainstStrain } from '../resistance/strainCharts';
import { inputRows } from './inputRows';
import { SOURCES } from './sources';
import { allNotices, resultRows } from './summary';

function Section({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="part">
      <h2>
        <Rich text={title} />
      </h2>
      {children}
    </section>
  );
}

function Figures({ charts }: { charts: NamedChart[] }): ReactNode {
  return (
    <div className="plates">
      {charts.map(
        ({ name, title, spec }) =>
          spec.ok && (
            <figure key={name}>
              <figcaption>
                <Rich text={title} />
              </figcaption>
              <div>
                <Plot spec={spec.value} width={430} height={280} palette={LIGHT} />
              </div>
            </figure>
          ),
      )}
    </div>
  );
}

function ModelPart({ results }: { results: Results }): ReactNode {
  const { calibration } = useData();
  const intervalAt = useIntervalAt(results);
  const chosenBins = useView((view) => view.bins);
  const { basis, settings, modelSteps } = results;
  const usesData = settings.calibration.basis !== 'given';
  const shown = shownOf(
    calibration,
    settings.calibration.basis === 'model'
      ? { model: settings.calibration.model, updating: false }
      : ALL_MODELS,
  );
  const charts = overviewCharts(
    shown,
    chosenBins ?? usualBins(shown.ok ? shown.value.sample.fit.n : 0),
    results,
    intervalAt,
  );
  if (settings.calibration.basis === 'b') {
    charts.push({
      name: 'approaches',
      title: 'Approaches A and B compared',
      spec: approachComparison(calibration, settings.calibration, false),
    });
  }
  return (
    <Section title="Model uncertainty factor γ_{Rd}">
      <Working steps={modelSteps} />
      {usesData && shown.ok && (
        <ModelTable shown={shown.value} literature={basis.ok ? basis.value.literature : null} />
      )}
      <Figures charts={charts.filter(({ name }) => usesData || name === 'beta')} />
      {basis.ok && <TargetTable basis={basis.value} settings={settings.calibration} />}
      {basis.ok && (
        <Verdict
          basis={basis.value}
          covariates={calibration.ok ? calibration.value.dataSet.covariates : undefined}
        />
      )}
      {usesData && calibration.ok && <FlagTable printed calibration={calibration.value} />}
    </Section>
  );
}

function ResistancePart({ results }: { results: Results }): ReactNode {
  const designAction = useProject(({ check }) => check.designAction);
  const { design, settings } = results;
  const { sample, unit } = settings.resistance;
  const designs = designsOf(results);
  const several = designs.filter(({ designResistance }) => designResistance.ok).length > 1;
  const charts: NamedChart[] = [
    { name: 'way', title: 'From the analysis to R_{d}', spec: wayChart(results, designAction) },
  ];
  if (design.id === 'strain')
    charts.push({
      name: 'strain',
      title: 'γ_{R} against the strain ratio',
      spec: succeed(factorAgainstStrain(settings)),
    });
  const sampled = design.factor.ok && design.format.analyses(settings.resistance).includes('sample');
  if (sampled) {
    const view = resistanceView(sample, unit);
    charts.push(
      {
        name: 'histogram',
        title: 'Histogram of the sample',
        spec: succeed(histogram(view, usualBins(sample.length))),
      },
      { name: 'probability', title: 'Its probability plot', spec: succeed(probabilityPlot(view)) },
    );
  }
  if (several) {
    charts.push(
      { name: 'formats', title: 'R_{d} by safety format', spec: designResistanceChart(designs, results) },
      {
        name: 'reliability',
        title: 'Reliability that the factors achieve',
        spec: reliabilityChart(designs, results),
      },
    );
  }
  return (
    <Section title={`Resistance: ${design.format.name} format`}>
      <Hint text={`${design.format.validity} Source: ${design.format.source}.`} />
      {sampled && (
        <Hint
          text={`Sampled results: ${sample
            .slice(0, 1000)
            .map((value) => significant(value, 5))
            .join('; ')}.`}
        />
      )}
      <Working steps={design.steps} />
      {designAction !== null && <Verification />}
      <Figures charts={charts} />
      {several && <ComparisonTable />}
    </Section>
  );
}

const MOST_PRINTED_TESTS = 400;
const MODELS_A_TABLE = 9;

function TestsPart({ calibration: { dataSet, models, tests } }: { calibration: Calibration }): ReactNode {
  const { table } = useProject(({ data }) => data);
  const { experiment, names, ids, unit } = dataSet;
  const roles = table.columns
    .filter(({ role }) => role !== 'ignored')
    .map(
      ({ header, unit: own, role }) =>
        `${literal(withUnit(header, own))} (${ROLE_NAMES[role].toLowerCase()})`,
    );
  const blocks = Array.from({ length: Math.ceil(models.length / MODELS_A_TABLE) }, (_, block) =>
    models.slice(block * MODELS_A_TABLE, (block + 1) * MODELS_A_TABLE),
  );
  const printable = tests.length * blocks.length <= MOST_PRINTED_TESTS;
  return (
    <Section title="The tests">
      <Hint text={`Columns used: ${roles.join(', ')}.`} />
      {!printable && (
        <Hint
          text={`The ${count(tests.length, 'test')} are too many to print. The exported results list each with its θ.`}
        />
      )}
      {printable &&
        blocks.map((block) => (
          <DataTable
            key={block[0].name}
            label={`Tests of ${literal(block[0].name)} and the following models`}
            groups={[
              ['', experiment ? 3 : 2],
              ['θ = R_{exp} / R_{NLNA}', block.length],
            ]}
            headers={[
              'Row',
              'Test',
              ...(experiment ? [withUnit('R_{exp}', literal(unit))] : []),
              ...block.map(({ name }) => literal(name)),
            ]}
            words={[1]}
            rows={tests.map((test) => [
              String(table.lines[ids[test]]),
              literal(names[test]),
              ...(experiment ? [significant(experiment[test], 5)] : []),
              ...block.map(({ theta }) => fixed(theta[test])),
            ])}
          />
        ))}
    </Section>
  );
}

/** The calculation note: what a checking engineer needs to follow the result from the inputs. */
export function Note(): ReactNode {
  const project = useProject((all) => all);
  const results = useResults();
  const interval = useInterval(results);
  const { calibration } = useData();
  const notices = allNotices(project);
  const usesData = project.calibration.basis !== 'given';
  const inputs = inputRows(project, results).map(([name, symbol, value]) => [
    name,
    symbol,
    typeof value === 'number' ? asSet(Number(value.toPrecision(6)), 0) : value,
  ]);
  return (
    <article className="note">
      <header>
        <h1>Calculation note: safety factors for non-linear analysis</h1>
        <p>
          {usesData ? project.data.name : 'Given values of θ'} ·{' '}
          {new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })} · GammaRd {__APP_VERSION__}
        </p>
        {usesData && project.data.credit && <p className="small-print">Data: {project.data.credit}</p>}
      </header>
      <Section title="Results">
        <Hint text="The structure is verified where F_{d} ≤ R_{d} = R_{NLNA} / (γ_{R} · γ_{Rd}). Values are computed at full precision and rounded only for print." />
        <DataTable
          label="Results"
          headers={['Result', 'Symbol', 'Value']}
          words={[1, 2]}
          rows={resultRows(project, interval).map(({ name, symbol, text }) => [name, symbol, text])}
        />
      </Section>
      <Section title="Notices">
        {notices.length > 0 ? <Notices texts={notices} /> : <Hint text="None." />}
      </Section>
      <Section title="Inputs">
        <DataTable label="Inputs" headers={['Input', 'Symbol', 'Value']} words={[1, 2]} rows={inputs} />
      </Section>
      {usesData && (
        <Section title="Left out of the data">
          <LeftOutTable printed />
        </Section>
      )}
      <ModelPart results={results} />
      <ResistancePart results={results} />
      {usesData && calibration.ok && <TestsPart calibration={calibration.value} />}
      <Section title="Sources">
        <ul className="small-print">
          {SOURCES.map((source) => (
            <li key={source}>{source}</li>
          ))}
        </ul>
        <p className="small-print">
          This note supports an engineer’s judgement and does not replace the governing code.
        </p>
      </Section>
    </article>
  );
}
