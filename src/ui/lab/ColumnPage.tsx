import { memo, type ReactNode, useDeferredValue, useMemo } from 'react';
import { analyseColumn, type ColumnAnalysis } from '../../core/column/analyse';
import { OPTION_LABELS } from '../../core/column/options';
import type { Outcome } from '../../core/outcome';
import { asSet } from '../../core/text';
import { currentSpecimen, type Specimen, useSpecimen } from '../../state/lab/specimen';
import { useProject } from '../../state/work';
import { Chart } from '../charts/Chart';
import { ColumnFields } from './ColumnFields';
import { CodeMethodsCard, DetailingCard } from './HandMethods';
import { materialCharts } from './materialCharts';
import {
  interactionChart,
  loadDeflectionChart,
  momentCurvatureChart,
  slendernessChart,
} from './memberCharts';
import { ResultCard } from './ResultCard';
import { SpecimenCard } from './SpecimenCard';

function parameters(): string[] {
  const { name, column, options } = currentSpecimen();
  return [
    name,
    `${OPTION_LABELS[options.mode]}, scheme ${column.scheme}`,
    `b × h = ${asSet(column.b, 0)} × ${asSet(column.h, 0)} mm`,
    `L = ${asSet(column.totalLength, 0)} mm`,
    `e/h = ${asSet(column.eOverH)}`,
    `e_{i}: ${OPTION_LABELS[options.imperfection]}`,
    `f_{c} = ${asSet(column.fc, 0)} MPa`,
    `f_{y} = ${asSet(column.fy, 0)} MPa`,
    `${OPTION_LABELS[options.compression]}, ${OPTION_LABELS[options.tension]} in tension`,
  ];
}

interface Solved {
  specimen: Specimen;
  analysis: Outcome<ColumnAnalysis>;
}

const Slenderness = memo(function Slenderness({ specimen, analysis }: Solved): ReactNode {
  return (
    <Chart
      name="slenderness"
      title="Resistance against slenderness"
      spec={slendernessChart(specimen, analysis)}
      parameters={parameters}
    />
  );
});

const Details = memo(function Details({ specimen, analysis }: Solved): ReactNode {
  const { column, options } = specimen;
  const laws = materialCharts(column, options);
  const common = { parameters };
  return (
    <>
      <Chart
        name="interaction"
        title="N–M interaction and load path"
        spec={interactionChart(specimen, analysis)}
        {...common}
      />
      <Chart
        name="curvature"
        title="Moment–curvature"
        spec={momentCurvatureChart(specimen, analysis)}
        {...common}
      />
      <CodeMethodsCard column={column} options={options} />
      <Chart name="compression" title="Concrete in compression" spec={laws.compression} {...common} />
      <Chart name="tension" title="Concrete in tension" spec={laws.tension} {...common} />
      <Chart name="steel" title="Steel" spec={laws.steel} {...common} />
      <DetailingCard column={column} options={options} />
    </>
  );
});

export function ColumnPage(): ReactNode {
  const specimen = useSpecimen();
  const own = useProject(({ lab }) => lab.subject === 'own');
  const solved = useMemo(
    () => ({ specimen, analysis: analyseColumn(specimen.column, specimen.options) }),
    [specimen],
  );
  // The other charts take many analyses, so they follow a slider as fast as they can without holding it up.
  const deferred = useDeferredValue(solved);
  return (
    <div className="cards">
      <SpecimenCard specimen={specimen} />
      <ResultCard {...solved} />
      {own && <ColumnFields open specimen={specimen} />}
      <Chart
        name="path"
        title="Load–deflection"
        spec={loadDeflectionChart(specimen, solved.analysis)}
        parameters={parameters}
      />
      <Slenderness {...deferred} />
      {!own && <ColumnFields specimen={specimen} />}
      <Details {...deferred} />
    </div>
  );
}
