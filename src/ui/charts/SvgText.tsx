import type { ReactNode, SVGProps } from 'react';
import { textRuns } from '../../core/text';
import { FONT_SIZE, SMALL } from './layout';

const BASELINES = { none: 0, sub: 0.26, super: -0.38 };

/** Typesets subscripts with `dy`, which every SVG viewer understands. */
export function SvgText({
  text,
  size = FONT_SIZE,
  ...props
}: { text: string; size?: number } & SVGProps<SVGTextElement>): ReactNode {
  const runs = textRuns(text);
  return (
    <text fontSize={size} {...props}>
      {runs.map(({ text: run, shift }, index) => (
        <tspan
          key={index}
          dy={size * (BASELINES[shift] - BASELINES[runs[index - 1]?.shift ?? 'none'])}
          fontSize={shift === 'none' ? undefined : size * SMALL}
        >
          {run}
        </tspan>
      ))}
    </text>
  );
}
