import { useMemo, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Dialog } from "../controls/Dialog";
import { grouped } from "../format";
import { qrModules } from "./qr";

/** A code with more modules along its side is hard to read from the back of a room. */
const DENSE = 85;

export function QrCode({ link }: { link: string }) {
  const [isEnlarged, setEnlarged] = useState(false);
  const code = useMemo(() => qrModules(link), [link]);
  if (!code) {
    return (
      <p class="qr note">
        At {grouped(link.length)} characters this link is too long for a QR code. Save it as one
        HTML file instead.
      </p>
    );
  }
  return (
    <div class="qr">
      <Modules rows={code} />
      <Button icon="enlarge" tone="quiet" onClick={() => setEnlarged(true)}>
        Fill the screen
      </Button>
      {code.length > DENSE && <p class="note">A long link makes a fine code: show it large.</p>}
      {isEnlarged && (
        <Dialog title="Scan to open" size="full" onClose={() => setEnlarged(false)}>
          <Modules rows={code} />
        </Dialog>
      )}
    </div>
  );
}

/** Black on white in either theme, as scanners expect. */
function Modules({ rows }: { rows: boolean[][] }) {
  const squares = rows.flatMap((row, y) =>
    row.map((dark, x) => (dark ? `M${x} ${y}h1v1h-1z` : "")),
  );
  const size = rows.length;
  return (
    <svg class="qr-modules" viewBox={`0 0 ${size} ${size}`} role="img" aria-label="QR code">
      <rect width={size} height={size} fill="white" />
      <path d={squares.join("")} fill="black" />
    </svg>
  );
}
