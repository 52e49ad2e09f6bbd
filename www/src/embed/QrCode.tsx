import { useEffect, useState } from "preact/hooks";
import { Button } from "../controls/Button";
import { Dialog } from "../controls/Dialog";
import { messageOf } from "../engine/core";
import { grouped } from "../format";
import { loadLazy } from "../lazy";

/** A code with more modules along its side is hard to read from the back of a room. */
const DENSE = 85;

export function QrCode({ link }: { link: string }) {
  // The code's modules, or why there is none.
  const [code, setCode] = useState<boolean[][] | string>("");
  const [isEnlarged, setEnlarged] = useState(false);
  useEffect(() => {
    const tooLong = `At ${grouped(link.length)} characters this link is too long for a QR code. Save it as one HTML file instead.`;
    loadLazy<typeof import("./qr.lazy")>("qr")
      .then(({ qrModules }) => setCode(qrModules(link) ?? tooLong))
      .catch((error) => setCode(messageOf(error)));
  }, [link]);

  if (typeof code === "string") return <p class="qr note">{code}</p>;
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
