import "../controls/controls.css";

/** Text to copy by hand, for where the page may neither copy nor download. */
export function Selectable({ label, text, rows }: { label: string; text: string; rows: number }) {
  return (
    <textarea
      class="selectable"
      aria-label={label}
      readOnly
      rows={rows}
      wrap={rows > 4 ? "off" : "soft"}
      value={text}
      onFocus={(event) => event.currentTarget.select()}
    />
  );
}

export function NewTabLink({ link }: { link: string }) {
  return (
    <a href={link} target="_blank" rel="noopener">
      Open in a new tab
    </a>
  );
}
