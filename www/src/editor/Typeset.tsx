import "./editor.css";
import { Formula } from "../controls/Formula";
import { Scroller } from "../controls/Scroller";
import { counted } from "../format";

/** Typesetting more LaTeX than this at once would hold up the page. */
const MOST_CHARACTERS = 5000;
const MOST_LINES = 40;

/** Displayed lines of LaTeX, as many as can be set quickly. */
export function Typeset({ lines }: { lines: readonly string[] }) {
  let room = MOST_CHARACTERS;
  const shown = lines.slice(0, MOST_LINES).filter(({ length }) => {
    const fits = length <= room;
    if (fits) room -= length;
    return fits;
  });
  const left = lines.length - shown.length;
  return (
    <div class="typeset">
      <Scroller label="Formula">
        {shown.map((tex, i) => (
          <Formula key={i} tex={tex} />
        ))}
      </Scroller>
      {left > 0 && <p class="note">Not typeset, for its length: {counted(left, "statement")}.</p>}
    </div>
  );
}
