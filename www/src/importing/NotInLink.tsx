import { Notice } from "../controls/Notice";
import { entries } from "./library";

/** For wherever a link is handed out. */
export function NotInLink() {
  if (entries.value.length === 0) return null;
  return (
    <Notice tone="warn">
      The link does not carry your imported files. To pass them on, export the solutions.
    </Notice>
  );
}
