import "./settings.css";
import { Dialog } from "../controls/Dialog";
import { catalogue } from "../state/catalogue";

interface PickerProps {
  /** The ids already in use, which can be chosen again with other parameters. */
  present: readonly string[];
  onChoose: (id: string) => void;
  onClose: () => void;
}

export function AlgorithmPicker({ present, onChoose, onClose }: PickerProps) {
  return (
    <Dialog title="Add an algorithm" size="wide" onClose={onClose}>
      <ul class="gallery">
        {catalogue().algorithms.map(({ id, name, summary }) => (
          <li key={id}>
            <button
              type="button"
              class="option"
              onClick={() => {
                onClose();
                onChoose(id);
              }}
            >
              <span class="option-text">
                <strong>{name}</strong> {present.includes(id) && <small>add another</small>}
                <span class="note">{summary}</span>
              </span>
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
