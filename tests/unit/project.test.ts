import fc from 'fast-check';
import { gzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { FACTOR_RANGES } from '../../src/core/factors';
import { FORMAT_IDS } from '../../src/core/resistance/formats';
import { EXAMPLES } from '../../src/io/examples';
import { InputError } from '../../src/io/inputError';
import { LIMITS } from '../../src/io/limits';
import { FORMAT_VERSION, projectFromText, projectToText } from '../../src/io/project/file';
import { projectFromFragment, projectToFragment } from '../../src/io/project/link';
import { DEFAULT_PROJECT } from '../../src/io/project/project';
import { ROLES } from '../../src/io/table/table';
import { fixture, SEEDED } from './support';

const text = fc.string({ unit: 'binary', maxLength: 8 });
// JSON has no −0.
const within = ({ min, max }) => fc.double({ min, max, noNaN: true }).map((value) => value + 0);
const number = within({ min: -1e9, max: 1e9 });
const record = (fields) => fc.record(fields, { noNullPrototype: true });
const over = (defaults, fields) => record(fields).map((values) => ({ ...defaults, ...values }));

const table = fc.nat(6).chain((rows) =>
  record({
    columns: fc.array(
      record({
        header: text,
        unit: text,
        role: fc.constantFrom(...ROLES),
        decimal: fc.constantFrom('.', ','),
        cells: fc.array(text, { minLength: rows, maxLength: rows }),
      }),
      { maxLength: 5 },
    ),
    lines: fc.array(fc.nat(), { minLength: rows, maxLength: rows }),
    skipped: fc.array(record({ line: fc.nat(), text, reason: text }), { maxLength: 2 }),
    notices: fc.array(text, { maxLength: 2 }),
  }),
);

const { resistance, check, lab } = DEFAULT_PROJECT;

const project = over(DEFAULT_PROJECT, {
  data: record({ name: text, credit: text, example: fc.boolean(), table }),
  selection: record({
    excluded: fc.array(fc.nat()),
    groups: fc.array(record({ column: text, hidden: fc.array(text) }), { maxLength: 2 }),
    ranges: fc.array(record({ column: text, min: fc.option(number), max: fc.option(number) }), {
      maxLength: 2,
    }),
  }),
  factors: record(
    Object.fromEntries(Object.entries(FACTOR_RANGES).map(([name, range]) => [name, within(range)])),
  ),
  resistance: over(resistance, {
    format: fc.constantFrom(...FORMAT_IDS),
    rMean: fc.option(number),
    sample: fc.array(number),
    unit: text,
  }),
  check: over(check, { designAction: fc.option(number) }),
  lab: over(lab, {
    own: over(lab.own, { column: over(lab.own.column, { h: number, fu: fc.option(number) }) }),
  }),
});

describe('saving and opening', () => {
  test('any project comes back unchanged from its file and from its link', () => {
    fc.assert(
      fc.property(project, (saved) => {
        expect(projectFromText(projectToText(saved))).toEqual(saved);
        expect(projectFromFragment(projectToFragment(saved))).toEqual(saved);
      }),
      SEEDED,
    );
  });

  test.each(Object.values(EXAMPLES))('$name fits in a link', (example) => {
    const saved = { ...DEFAULT_PROJECT, data: { ...example, example: true } };
    expect(projectFromFragment(projectToFragment(saved))).toEqual(saved);
  });

  test('a link with one character changed or its end cut off is refused, or is still the same project', () => {
    const link = projectToFragment(DEFAULT_PROJECT);
    const place = fc.integer({ min: '#project='.length, max: link.length - 1 });
    fc.assert(
      fc.property(place, fc.boolean(), (at, cut) => {
        const damaged = link.slice(0, at) + (cut ? '' : (link[at] === 'A' ? 'B' : 'A') + link.slice(at + 1));
        let opened = DEFAULT_PROJECT;
        try {
          opened = projectFromFragment(damaged);
        } catch (error) {
          expect(error).toBeInstanceOf(InputError);
        }
        expect(opened).toEqual(DEFAULT_PROJECT);
      }),
      SEEDED,
    );
  });

  test('a link that unpacks past the limit is refused', () => {
    const packed = Buffer.from(gzipSync(new Uint8Array(2 * LIMITS.unpackedLinkBytes))).toString('base64url');
    expect(() => projectFromFragment(`#project=${packed}`)).toThrow(/unpacks to more than/);
  });

  test('any other JSON is refused with a message', () => {
    fc.assert(
      fc.property(fc.jsonValue(), fc.boolean(), (value, wrapped) => {
        const stored = wrapped ? { format: 'gammard', version: 1, project: value } : value;
        expect(() => projectFromText(JSON.stringify(stored))).toThrow(InputError);
      }),
      SEEDED,
    );
  });
});

describe.each(Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1))(
  'format version %i',
  (version) => {
    const file = fixture(`projects/v${version}.gammard.json`);

    test('its file and its link open whole', () => {
      const stored = JSON.parse(file);
      expect(stored.version).toBe(version);
      expect(projectFromText(file)).toMatchObject(stored.project);
      expect(projectFromFragment(fixture(`projects/v${version}-link.txt`).trim())).toMatchObject(
        stored.project,
      );
    });
  },
);
