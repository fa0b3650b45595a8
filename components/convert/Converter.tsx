import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { siteLink } from '../../src/browser/links.ts';
import type { Layout } from '../../src/convert/layout.ts';
import { planOf } from '../../src/convert/plan.ts';
import { checkFileSize } from '../../src/convert/records.ts';
import {
  readConverterLink,
  writeConverterLink,
  type ConverterState,
} from '../../src/convert/link.ts';
import { attempt } from '../../src/exact/input-error.ts';
import { useAddress } from '../controls/use-address.ts';
import { BytesIn } from './BytesIn.tsx';
import './converter.css';
import { CsvIn } from './CsvIn.tsx';
import { DataOut } from './DataOut.tsx';
import type { Selection } from './HexView.tsx';
import { Inspect } from './Inspect.tsx';
import { KnownValue } from './KnownValue.tsx';
import { LayoutEditor } from './LayoutEditor.tsx';
import { LayoutSources } from './LayoutSources.tsx';
import { Preview } from './Preview.tsx';
import { Suggestions } from './Suggestions.tsx';

const START: ConverterState = { layout: { fields: [] } };
const FIRST_SELECTION: Selection = { start: 0, length: 4 };

/** Without its content, a stage says what it is waiting for. */
function Stage({
  id,
  title,
  waiting,
  children,
}: {
  id: string;
  title: string;
  waiting?: string;
  children: ComponentChildren;
}): JSX.Element {
  return (
    <section class="card widget" data-stage={id} aria-label={title}>
      <h2>{title}</h2>
      {children || <p class="message">{waiting}</p>}
    </section>
  );
}

const showStage = (id: string): void =>
  void requestAnimationFrame(() =>
    document.querySelector(`[data-stage="${id}"]`)?.scrollIntoView(),
  );

export default function Converter(): JSX.Element {
  const [{ state, notice }, update] = useAddress(START, readConverterLink, writeConverterLink);
  const { sample, layout } = state;
  const [file, setFile] = useState<File>();
  const [selection, setSelection] = useState(FIRST_SELECTION);
  const planned = useMemo(() => attempt(() => planOf(layout)), [layout]);
  const plan = planned.ok ? planned.value : undefined;
  const setLayout = (next: Layout, run?: string): void =>
    update({ ...state, layout: next }, { run });

  function open(next: File): void {
    setFile(next);
    setSelection(FIRST_SELECTION);
  }

  function takeFile(next: File): void {
    const size = attempt(() => checkFileSize(next.size));
    const refusal = size.ok ? next.size === 0 && 'This file is empty.' : size.error.message;
    update(refusal ? state : { layout }, { notice: refusal || undefined });
    if (!refusal) open(next);
  }

  useEffect(() => {
    if (!sample) return undefined;
    const loading = new AbortController();
    fetch(siteLink(`samples/${sample}`), loading)
      .then((response) =>
        response.ok ? response.blob() : Promise.reject(new Error(response.statusText)),
      )
      .then((blob) => open(new File([blob], sample)))
      .catch(
        () =>
          loading.signal.aborted ||
          update(state, { notice: 'The sample could not be loaded. Check your connection.' }),
      );
    return () => loading.abort();
  }, [sample]);

  useEffect(() => {
    function drop(event: DragEvent): void {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      const [dropped] = event.dataTransfer.files;
      if (event.type === 'drop' && dropped) takeFile(dropped);
    }
    const types = ['dragover', 'drop'] as const;
    for (const type of types) addEventListener(type, drop);
    return () => types.forEach((type) => removeEventListener(type, drop));
  });

  function adopt(next: Layout): void {
    setLayout(next);
    showStage('layout');
  }

  function inspect(next: Selection): void {
    setSelection(next);
    showStage('look');
  }

  return (
    <div class="converter">
      <p class="notice" role="alert">
        {notice}
      </p>
      <Stage id="bytes" title="1. Get the bytes in">
        <BytesIn
          file={file}
          sample={sample}
          onFile={takeFile}
          onSample={(name) => update({ ...START, sample: name })}
        />
      </Stage>
      <Stage id="look" title="2. Look at them" waiting="The file’s bytes will be shown here.">
        {file && <Inspect file={file} plan={plan} selection={selection} onSelect={setSelection} />}
      </Stage>
      <Stage
        id="find"
        title="3. Find the layout"
        waiting="With a file, you get suggestions, and can search it for a value that you know."
      >
        {file && (
          <>
            <Suggestions file={file} onLayout={adopt} />
            <KnownValue file={file} onSelect={inspect} />
          </>
        )}
      </Stage>
      <Stage id="layout" title="4. Describe a record">
        <LayoutSources file={file} state={state} onLayout={setLayout} />
        <LayoutEditor layout={layout} plan={planned} onChange={setLayout} />
        {file && plan && <Preview part="preview" file={file} plan={plan} records={8} />}
      </Stage>
      <Stage id="out" title="5. Get the data out" waiting="This needs a file and a layout.">
        {file && plan && <DataOut file={file} layout={layout} />}
      </Stage>
      <Stage id="back" title="The other way: CSV to binary" waiting="This needs a layout.">
        {plan && <CsvIn layout={layout} />}
      </Stage>
    </div>
  );
}
