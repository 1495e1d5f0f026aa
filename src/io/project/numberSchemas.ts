import * as v from 'valibot';
import type { Range } from '../../core/factors';

export const finite = v.pipe(v.number(), v.finite());
export const optional = v.nullable(finite);
export const within = ({ min, max }: Range): v.GenericSchema<number> =>
  v.pipe(finite, v.minValue(min), v.maxValue(max));
export const whole = (range: Range): v.GenericSchema<number> => v.pipe(within(range), v.integer());
