import { useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { onDemand } from "../controls/onDemand";
import { shownOf } from "../importing/shown";
import type { Comparison } from "../state/comparison";

const ExportDialog = onDemand(() => import("./ExportDialog"))("ExportDialog");

export function ExportButton({ comparison }: { comparison: Comparison }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button icon="download" onClick={() => setOpen(true)}>
        Export
      </Button>
      {isOpen && <ExportDialog comparison={shownOf(comparison)} onClose={() => setOpen(false)} />}
    </>
  );
}
