import { memo, type ReactNode, useEffect, useRef, useState } from 'react';
import type { Outcome } from '../../../core/outcome';
import { setView } from '../../../state/view';
import { Chart } from '../../charts/Chart';
import type { ChartSpec } from '../../charts/spec';
import { Button } from '../../controls/Button';
import { Figures } from '../../controls/Figures';
import { Rich } from '../../controls/Rich';
import { COURSE, type LessonId, openLesson, placeOf, useArrowKeys } from './course';
import { Prose, type Words } from './Prose';

/** What a lesson says. The title, the text and the question together have at most 80 words. */
export interface Script {
  id: LessonId;
  text: Words[];
  question: string;
  chartTitle: string;
  /** The data and the formula. */
  source: string;
}

/** What a lesson shows for the present values of its controls. */
export interface Scene {
  spec: ChartSpec | Outcome<ChartSpec>;
  figures: [name: string, value: string][];
  /** The values that the picture rests on, for the foot of an export. */
  given: string[];
}

const Telling = memo(function Telling({ script: { id, text } }: { script: Script }): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null);
  const place = placeOf(id);
  useArrowKeys(place);
  useEffect(() => {
    // The button that led here went with the last lesson; and a clicked tab would keep the arrow keys.
    if (document.activeElement?.matches('body, [role=tab]:not(:focus-visible)')) heading.current?.focus();
  }, []);
  return (
    <div className="telling">
      <small className="hint">{`Lesson ${place + 1} of ${COURSE.length}`}</small>
      <h2 ref={heading} tabIndex={-1}>
        <Rich text={COURSE[place].title} />
      </h2>
      <Prose paragraphs={text} />
    </div>
  );
});

const Asking = memo(function Asking({ script, answer }: { script: Script; answer: () => string }): ReactNode {
  const [revealed, setRevealed] = useState(false);
  const place = placeOf(script.id);
  const next = COURSE.at(place + 1);
  return (
    <div className="asking">
      <div className="question">
        <p>
          <Rich text={script.question} />
        </p>
        <details onToggle={({ currentTarget }) => setRevealed(currentTarget.open)}>
          <summary>Answer</summary>
          <p id="lessonAnswer">{revealed && <Rich text={answer()} />}</p>
        </details>
      </div>
      <div className="row">
        {place > 0 && <Button label="Back" onClick={() => openLesson(place - 1)} />}
        {next ? (
          <Button kind="primary" label="Next lesson" onClick={() => openLesson(place + 1)} />
        ) : (
          <Button kind="primary" label="Try your own table" onClick={() => setView({ dialog: 'paste' })} />
        )}
      </div>
      <small className="hint">
        <Rich text={script.source} />
      </small>
    </div>
  );
});

interface Props {
  script: Script;
  scene: Scene;
  /** Worked out when it is revealed. */
  answer: () => string;
  /** At most two controls. */
  children: ReactNode;
}

/** One idea on one screen. */
export function Lesson({ script, scene: { spec, figures, given }, answer, children }: Props): ReactNode {
  return (
    <div className="lesson">
      <Telling script={script} />
      <Chart
        name={COURSE[placeOf(script.id)].chart}
        title={script.chartTitle}
        spec={spec}
        parameters={() => [...given, ...figures.map(([name, value]) => `${name}: ${value}`)]}
      />
      <div className="card trying">
        <div className="page-sliders">{children}</div>
        <Figures figures={figures} />
      </div>
      <Asking script={script} answer={answer} />
    </div>
  );
}
