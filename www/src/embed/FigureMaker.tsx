// From a comparison to a figure in someone's notes: options, a live preview and snippets.

import { type Signal, useSignal, useSignalEffect } from "@preact/signals";
import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Segments } from "../controls/Segments";
import { copy } from "../export/clipboard";
import { Selectable } from "../export/Selectable";
import { previewedTheme } from "../shell/document";
import { absolute, sharedAddress } from "../state/address";
import type { Comparison } from "../state/comparison";
import { type Edit, setKey } from "../state/edits";
import { Figure } from "./Figure";
import { FigureOptions } from "./FigureOptions";
import { SaveFile } from "./SaveFile";
import { isSavedFile } from "./singleFile";
import { type Embedded, SNIPPETS } from "./snippets";

type Size = Pick<Embedded, "width" | "height">;

/** A figure has no room for the verdict on a fingerprint. */
const asFigure: Edit = (settings) => setKey("embed", "on")(setKey("check", undefined)(settings));

/** `figure` is a copy of the comparison, which the options edit. */
export function FigureMaker({ figure, moment }: { figure: Comparison; moment: number }) {
  const preview = useRef<HTMLDivElement>(null);
  const size = useSize(preview);
  const address = sharedAddress(figure, asFigure);
  useSignalEffect(() => {
    previewedTheme.value = figure.field("theme")?.value;
    return () => {
      previewedTheme.value = undefined;
    };
  });
  return (
    <div class="figure-maker">
      <div class="figure-options">
        <FigureOptions figure={figure} moment={moment} />
        <SaveFile address={address} name={`${figure.setup.value.problem.id}-figure`} />
      </div>
      <div class="figure-result">
        <Snippets figure={figure} address={address} size={size.value} />
        <div ref={preview} class="figure-preview">
          <Figure comparison={figure} />
        </div>
      </div>
    </div>
  );
}

function useSize(element: RefObject<HTMLElement | null>): Signal<Size> {
  const size = useSignal<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const target = element.current;
    if (!target) return;
    const observer = new ResizeObserver(() => {
      size.value = { width: target.offsetWidth, height: target.offsetHeight + 2 };
    });
    observer.observe(target);
    return () => observer.disconnect();
  }, [element, size]);
  return size;
}

function Snippets({ figure, address, size }: { figure: Comparison; address: string; size: Size }) {
  const [chosen, choose] = useState(SNIPPETS[0].name);
  const [copied, setCopied] = useState<{ text: string; isDone: boolean }>();
  const { problem } = figure.setup.value;
  const script = isSavedFile() ? undefined : new URL("embed.js", location.href).href;
  const offered = SNIPPETS.filter(({ name }) => script || name !== "Element");
  const { hint, write } = offered.find(({ name }) => name === chosen) ?? SNIPPETS[0];
  const title = figure.option("title") || `${problem.label} in Paretoscope`;
  const text = write({ url: absolute(address), script, title, ...size });
  const outcome = copied?.isDone
    ? "Copied."
    : "The clipboard is not allowed here. Select the text instead.";
  return (
    <>
      <div class="row">
        <Segments
          label="Snippet"
          choices={offered.map(({ name }) => [name, name] as const)}
          value={chosen}
          onChange={choose}
        />
        <Button
          icon="copy"
          tone="primary"
          onClick={async () => setCopied({ text, isDone: await copy(text) })}
        >
          Copy
        </Button>
        <span class="note" role="status">
          {copied?.text === text ? outcome : hint}
        </span>
      </div>
      <Selectable label="Text to paste" text={text} rows={3} />
    </>
  );
}
