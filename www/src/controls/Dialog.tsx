import "./controls.css";
import type { ComponentChildren } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "./Button";

interface DialogProps {
  title: string;
  size?: "narrow" | "wide" | "full";
  /** Stands beside the title, and does not scroll. */
  tools?: ComponentChildren;
  children: ComponentChildren;
  onClose: () => void;
}

/** Open for as long as it is rendered. The focus then returns to where it was. */
export function Dialog({ title, size = "narrow", tools, children, onClose }: DialogProps) {
  const dialog = useRef<HTMLDialogElement>(null);
  const id = useId();
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    return () => element?.close();
  }, []);
  return (
    <dialog
      ref={dialog}
      class={`dialog ${size}`}
      aria-labelledby={id}
      // Closing it on removal must not close whatever has taken its place.
      onClose={() => dialog.current && onClose()}
      onPointerDown={(event) => event.target === dialog.current && onClose()}
    >
      <div class="dialog-head">
        <h2 id={id}>{title}</h2>
        {tools}
        <Button icon="close" label="Close" tone="quiet" onClick={onClose} />
      </div>
      <div class="dialog-body">{children}</div>
    </dialog>
  );
}
