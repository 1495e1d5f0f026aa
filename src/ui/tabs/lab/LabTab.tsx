import type { ReactNode } from 'react';
import { MEMBER_KINDS } from '../../../core/lab/inputs';
import { edit, useProject } from '../../../state/work';
import { Segments } from '../../controls/Choice';
import { Hint } from '../../controls/Notice';
import { Pages } from '../../controls/Pages';
import { LABS } from './labs';
import './lab.css';

function MemberChoice(): ReactNode {
  const kind = useProject(({ lab }) => lab.kind);
  return (
    <div className="trailing">
      <Segments
        label="Member"
        value={kind}
        options={MEMBER_KINDS.map((value) => ({ value, label: LABS[value].label }))}
        onChange={(chosen) => edit('lab', { kind: chosen })}
      />
    </div>
  );
}

export default function LabTab(): ReactNode {
  const { pages, limits } = LABS[useProject(({ lab }) => lab.kind)];
  return (
    <>
      <Pages tab="lab" pages={pages.map((page) => ({ ...page, Tools: MemberChoice }))} />
      <Hint text={limits} />
    </>
  );
}
