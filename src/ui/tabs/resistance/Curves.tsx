import { type ReactNode, useMemo } from 'react';
import { count, listOf, literal, significant, withUnit } from '../../../core/text';
import { displacementColumnOf, loadColumnOf } from '../../../io/curves/chooseColumns';
import type { ResultFile } from '../../../io/curves/loadColumn';
import { enterSample } from '../../../state/loadCases';
import { NO_CURVES, useSampleDrafts } from '../../../state/sampleDrafts';
import { inform } from '../../../state/view';
import { useProject } from '../../../state/work';
import { Chart } from '../../charts/Chart';
import { Button } from '../../controls/Button';
import { Card } from '../../controls/Card';
import { Checkbox, type Option, Select } from '../../controls/Choice';
import { DataTable } from '../../controls/DataTable';
import { Hint, Notice } from '../../controls/Notice';
import { curveChart, curveOf, NONE } from './loadCurves';

export function columnOptions({ columns }: ResultFile, none: string): Option<string>[] {
  const options = columns.map(({ header, unit }, index) => ({
    value: String(index),
    label: literal(withUnit(header, unit)),
  }));
  return [{ value: String(NONE), label: none }, ...options];
}

/** What the reader passed over in each file, beyond the remarks on its load. */
function PassedOver({ files }: { files: ResultFile[] }): ReactNode {
  const names = new Map<string, string[]>();
  for (const { name, notices } of files)
    for (const notice of notices) names.set(notice, [...(names.get(notice) ?? []), name]);
  if (names.size === 0) return null;
  const rows = [...names].map(([notice, own]) => [
    own.length === files.length && own.length > 1 ? 'All' : listOf(own, 3),
    notice,
  ]);
  return (
    <details>
      <summary>What is not read</summary>
      <DataTable
        tall
        copy={false}
        label="What is not read"
        headers={['File', 'What and why']}
        words={[1]}
        rows={rows}
      />
    </details>
  );
}

export function Curves(): ReactNode {
  const { curves: files, skipped, unread, taken, ...chosen } = useSampleDrafts();
  const set = useSampleDrafts.setState;
  const [first] = files;
  const unit = useProject(({ resistance }) => resistance.unit);
  const plain = useMemo(
    () =>
      [loadColumnOf, displacementColumnOf]
        .map((choose) => choose(first.columns))
        .map((column) => (column ? first.columns.indexOf(column) : NONE)),
    [first],
  );
  const [loadIndex, xIndex] = [chosen.loadIndex ?? plain[0], chosen.xIndex ?? plain[1]];
  const read = useMemo(
    () => (loadIndex === NONE ? [] : files.map((file) => curveOf(file, files[0], loadIndex, xIndex, unit))),
    [files, loadIndex, xIndex, unit],
  );
  const used = read.flatMap((curve, index) =>
    curve.ok && !skipped.includes(files[index]) ? [curve.value] : [],
  );
  const doubtful = used.filter(({ peak }) => peak.doubt).map(({ name }) => name);
  const later = files.filter((file) => !taken.includes(file));
  const rows = read.map((curve, index) => {
    const file = files[index];
    if (!curve.ok) return [literal(file.name), '–', `Left out. ${literal(curve.reason)}`];
    const toggle = (use: boolean): void =>
      set({ skipped: use ? skipped.filter((other) => other !== file) : [...skipped, file] });
    const { peak, remarks } = curve.value;
    return [
      <Checkbox key="use" label={literal(file.name)} checked={!skipped.includes(file)} onChange={toggle} />,
      significant(peak.value, 6),
      remarks.join(' '),
    ];
  });
  const takePeaks = (): void => {
    enterSample(
      used.map(({ peak }) => peak.value),
      { missing: read.length - used.length + unread.length, doubtful: doubtful.length },
    );
    set({ taken: files });
    inform(`The sample is now these ${count(used.length, 'peak')}.`);
  };
  const xOptions = columnOptions(first, 'Step');
  return (
    <>
      <Card
        title={count(files.length, 'load–displacement curve')}
        tools={<Button kind="quiet" label="Remove the files" onClick={() => set(NO_CURVES)} />}
      >
        <div className="fields pairs">
          <Select
            label="Load column"
            value={String(loadIndex)}
            options={columnOptions(first, 'Choose…')}
            onChange={(index) => set({ loadIndex: Number(index) })}
          />
          <Select
            label="Plot it against"
            value={String(xIndex)}
            options={xOptions}
            onChange={(index) => set({ xIndex: Number(index) })}
          />
        </div>
        {rows.length > 0 && (
          <DataTable
            tall
            label="Peaks of the curves"
            headers={['File', withUnit('Peak', literal(unit)), 'Remarks']}
            words={[2]}
            rows={rows}
          />
        )}
        {loadIndex !== NONE && unit && !first.columns[loadIndex].unit && (
          <Hint text={`The files name no unit, so their loads are taken as ${literal(unit)}.`} />
        )}
        {doubtful.length > 0 && (
          <Notice
            text={`The peak is in doubt for ${listOf(doubtful)}. Run each again, or correct its file.`}
          />
        )}
        {later.length > 0 && later.length < files.length && (
          <Notice
            text={`${count(files.length - later.length, 'curve')} came before the last ones, and would join them in the sample.`}
          >
            <Button
              kind="link"
              label="Keep only the later ones"
              onClick={() => set({ curves: later, taken: [] })}
            />
          </Notice>
        )}
        <PassedOver files={files} />
        <div className="row">
          <Button
            kind="primary"
            label={`Take ${count(used.length, 'peak')} as the sample`}
            disabled={used.length === 0}
            onClick={takePeaks}
          />
        </div>
      </Card>
      <Chart
        name="curves"
        title="Curves and their peaks"
        height={340}
        spec={curveChart(used, xOptions[xIndex + 1].label, unit)}
        parameters={() => [count(used.length, 'curve')]}
      />
    </>
  );
}
