/**
 * Messages and labels mark subscripts as `γ_{Rd}` and superscripts as `x^{η}`. The page and the charts
 * typeset them; everything else goes through `plain`.
 */
export interface TextRun {
  text: string;
  shift: 'none' | 'sub' | 'super';
}

const MARKUP = /([_^])\{([^{}]*)\}/g;
const WORD_JOINER = '\u2060';

export function textRuns(marked: string): TextRun[] {
  const runs: TextRun[] = [];
  const push = (text: string, shift: TextRun['shift']): void => {
    if (text !== '') runs.push({ text: text.replaceAll(WORD_JOINER, ''), shift });
  };
  let end = 0;
  for (const match of marked.matchAll(MARKUP)) {
    push(marked.slice(end, match.index), 'none');
    push(match[2], match[1] === '_' ? 'sub' : 'super');
    end = match.index + match[0].length;
  }
  push(marked.slice(end), 'none');
  return runs;
}

/** `γ_{Rd}` as γRd and `V_{c}` as V_c, for places that cannot typeset. */
export function plain(marked: string): string {
  return marked
    .replace(/([γμθ]|V(?=_\{θ))_\{(Rd?|θ)\}/g, '$1$2')
    .replace(MARKUP, '$1$2')
    .replaceAll(WORD_JOINER, '');
}

/** Shields a user's text, so that it is never taken for markup. */
export function literal(text: string): string {
  return text.replace(/([_^])\{/g, `$1${WORD_JOINER}{`);
}

const DASH = '–';

export function fixed(value: number | null, decimals = 3): string {
  if (value === null || !Number.isFinite(value)) return DASH;
  if (Math.abs(value) >= 1e9) return scientific(value);
  const text = Math.abs(value).toFixed(decimals);
  return value < 0 && Number(text) !== 0 ? `−${text}` : text;
}

export function scientific(value: number, decimals = 2): string {
  if (value === 0) return '0';
  const [mantissa, exponent] = value.toExponential(decimals).replace('+', '').replaceAll('-', '−').split('e');
  return `${mantissa}·10^{${exponent}}`;
}

/** For quantities of any size, such as resistances. Whole digits are never rounded away. */
export function significant(value: number | null, digits = 4): string {
  if (value === null || !Number.isFinite(value)) return DASH;
  if (value === 0) return '0';
  if (Math.abs(value) < 1e-4) return scientific(value);
  return fixed(value, Math.max(0, digits - 1 - Math.floor(Math.log10(Math.abs(value)))));
}

/** To so many significant digits, and still a number. */
export const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

/** An input as the user set it: with its usual decimals, and more only where it has them. */
export function asSet(value: number, decimals = 2): string {
  const exact = rounded(value, 10);
  return Number(exact.toFixed(decimals)) === exact ? fixed(exact, decimals) : String(exact).replace('-', '−');
}

export function pValue(p: number): string {
  return p < 0.001 ? '< 0.001' : fixed(p);
}

export function pStatement(p: number): string {
  return p < 0.001 ? 'p < 0.001' : `p = ${fixed(p)}`;
}

export function count(amount: number, noun: string, plural = `${noun}s`): string {
  return `${amount.toLocaleString('en-US')} ${amount === 1 ? noun : plural}`;
}

/** Users' names in a sentence, cut short where there are many. */
export function listOf(names: string[], most = 6): string {
  const shown = names.slice(0, most).map(literal);
  if (names.length > most) return `${shown.join(', ')} and ${names.length - most} more`;
  return shown.length < 2 ? shown.join('') : `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}`;
}

export const withUnit = (title: string, unit: string): string => (unit ? `${title} [${unit}]` : title);
