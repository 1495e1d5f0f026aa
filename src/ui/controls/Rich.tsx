import { createElement, Fragment, memo, type ReactNode } from 'react';
import { textRuns } from '../../core/text';

/** Text with its subscripts typeset. It is never parsed as HTML. */
export const Rich = memo(function Rich({ text }: { text: string }): ReactNode {
  const runs = textRuns(text).map(({ text: run, shift }) =>
    shift === 'none' ? run : createElement(shift === 'sub' ? 'sub' : 'sup', null, run),
  );
  return runs.length === 1 ? createElement(Fragment, null, ...runs) : createElement('span', null, ...runs);
});
