import type { ReactNode } from 'react';
import { usesTable } from '../../core/calibration/settings';
import { asSet, rounded } from '../../core/text';
import { useAssessment } from '../../state/derived';
import { useProject } from '../../state/work';
import { DataTable } from '../controls/DataTable';
import { LeftOutTable } from '../figures/LeftOutTable';
import { leftOutOf } from '../figures/leftOut';
import { AnalysesPart } from './AnalysesPart';
import { inputRows } from './inputRows';
import { ModelPart } from './ModelPart';
import { Section } from './parts';
import { ResistancePart } from './ResistancePart';
import { sourcesCited } from './sources';
import { TestsPart } from './TestsPart';
import { TitleBlock } from './TitleBlock';
import { VerdictPart } from './VerdictPart';
import { workedCase } from './workedCase';

/** The calculation note: the verdict, and then what a checker needs to recompute it. */
export function Note(): ReactNode {
  const assessment = useAssessment();
  const { results, data, findings } = assessment;
  const table = useProject((project) => project.data.table);
  const tested = usesTable(results.settings.calibration);
  const inputs = inputRows(results).map(([name, symbol, value]) => [
    name,
    symbol,
    typeof value === 'number' ? asSet(rounded(value, 6), 0) : value,
  ]);
  const cited = [
    ...[...results.modelSteps, ...workedCase(results).design.steps].map(({ source }) => source),
    ...findings.map(({ text }) => text),
    ...inputs.flat(),
    results.design.format.source,
  ];
  return (
    <article className="note">
      <TitleBlock />
      <VerdictPart assessment={assessment} />
      <Section title="Inputs">
        <DataTable label="Inputs" headers={['Input', 'Symbol', 'Value']} words={[1, 2]} rows={inputs} />
      </Section>
      <AnalysesPart results={results} />
      <ModelPart results={results} />
      <ResistancePart results={results} />
      {tested && results.basis.ok && data.calibration.ok && (
        <TestsPart dataSet={data.calibration.value.dataSet} basis={results.basis.value} />
      )}
      {tested && leftOutOf(table, data).length > 0 && (
        <Section title="Left out of the table">
          <LeftOutTable printed />
        </Section>
      )}
      <Section title="Sources">
        <ul className="small-print">
          {sourcesCited(cited).map((source) => (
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
