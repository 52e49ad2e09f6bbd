// Every formula that the user has typed, kept in the browser whether it compiles or not.

export interface Draft {
  id: number;
  text: string;
  /** The formula that was running when it was typed; empty for a built-in problem. */
  base: string;
}

const KEY = "paretoscope:drafts";
const MOST_DRAFTS = 20;

/** The newest list, for as long as it cannot be stored. */
let unstored: Draft[] | undefined;

function parsed(json: string | null): Draft[] {
  try {
    const drafts: Partial<Draft>[] = JSON.parse(json ?? "[]");
    return drafts.filter(
      (draft): draft is Draft => typeof draft.text === "string" && typeof draft.base === "string",
    );
  } catch {
    return [];
  }
}

/** Newest first. */
export function drafts(): Draft[] {
  // A sandboxed frame has no storage, but its name outlasts a reload.
  if (window.name.startsWith(KEY)) return parsed(window.name.slice(KEY.length));
  try {
    return unstored ?? parsed(localStorage.getItem(KEY));
  } catch {
    return [];
  }
}

/** Replaces the draft with the same id or text. Returns whether it will outlast this tab. */
export function keep(draft: Draft): boolean {
  const others = drafts().filter(({ id, text }) => id !== draft.id && text !== draft.text);
  const all = [draft, ...others].slice(0, MOST_DRAFTS);
  const isNameOurs = window.name === "" || window.name.startsWith(KEY);
  try {
    localStorage.setItem(KEY, JSON.stringify(all));
    unstored = undefined;
    if (isNameOurs) window.name = "";
    return true;
  } catch {
    unstored = all;
    if (isNameOurs) window.name = KEY + JSON.stringify(all);
    return false;
  }
}

export function newDraft(text: string, base: string): Draft {
  return { id: Math.random(), text, base };
}

/** The start of its first line that says something. */
export function titleOf(text: string): string {
  return /[^\s#].{0,39}/.exec(text)?.[0] ?? "Empty";
}
