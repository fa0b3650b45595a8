import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { download } from '../../src/browser/download.ts';
import { layoutFromField } from '../../src/convert/find/field-statement.ts';
import { LAYOUT_PRESETS } from '../../src/convert/find/presets.ts';
import type { Layout } from '../../src/convert/layout.ts';
import { writeConverterLink, type ConverterState } from '../../src/convert/link.ts';
import { SAMPLES } from '../../src/convert/samples.ts';
import { layoutText, readLayoutFile } from '../../src/convert/saved-layout.ts';
import { InputError } from '../../src/exact/input-error.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { FileButton } from '../controls/FileButton.tsx';
import { Select } from '../controls/Select.tsx';
import { RAW_TEXT } from '../controls/TextBox.tsx';

interface Props {
  file: Blob | undefined;
  state: ConverterState;
  onLayout: (layout: Layout) => void;
}

const HEAD_BYTES = 4096;

/** Ways to get a layout without building it, and to take one away. */
export function LayoutSources({ file, state, onLayout }: Props): JSX.Element {
  const [problem, setProblem] = useState<string>();
  const [statement, setStatement] = useState('');
  const sampleLayout = SAMPLES[state.sample ?? '']?.layout;

  async function take(make: () => Layout | Promise<Layout>): Promise<void> {
    try {
      onLayout(await make());
      setProblem(undefined);
    } catch (error) {
      setProblem(
        `${error instanceof InputError ? error.message : 'That file could not be opened.'} The layout has not changed.`,
      );
    }
  }

  async function preset(id: string): Promise<Layout> {
    if (!file) throw new InputError('Choose the file first, since a preset reads its header.');
    const head = new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer());
    return LAYOUT_PRESETS[id]?.layoutFor(head) ?? sampleLayout ?? state.layout;
  }

  const presets = [
    ...(sampleLayout ? [['sample', 'This sample’s true layout'] as const] : []),
    ...Object.entries(LAYOUT_PRESETS).map(([id, { name }]) => [id, name] as const),
  ];
  return (
    <>
      <div class="settings">
        <Select
          label="Start from a preset"
          value=""
          options={[['', 'Choose one'], ...presets]}
          onChange={(id) => id && void take(() => preset(id))}
        />
        <div class="actions">
          <FileButton
            label="Load a layout"
            accept=".json,application/json"
            onFile={(saved) => void take(() => readLayoutFile(saved))}
          />
          <button
            type="button"
            onClick={() =>
              download(
                'layout.json',
                new Blob([layoutText(state.layout, 2)], { type: 'application/json' }),
              )
            }
          >
            Save it
          </button>
          <span>
            Link:{' '}
            <CopyButton
              what="a link to this layout"
              text={() => new URL(writeConverterLink(state), location.href).href}
            />
          </span>
        </div>
      </div>
      <details>
        <summary>Start from a BASIC FIELD statement</summary>
        <div class="widget">
          <label class="labelled">
            <span>The statement, with any lines that use CVI, CVS or CVD</span>
            <textarea
              {...RAW_TEXT}
              rows={2}
              placeholder="FIELD #1, 20 AS N$, 2 AS Q$, 4 AS P$"
              value={statement}
              onInput={(event) => setStatement(event.currentTarget.value)}
            />
          </label>
          <div>
            <button type="button" onClick={() => void take(() => layoutFromField(statement))}>
              Use the statement
            </button>
          </div>
        </div>
      </details>
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
    </>
  );
}
