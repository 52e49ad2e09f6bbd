// A lesson file, and the checks that one from anywhere must pass. Its figures are links, which the
// core judges like any other.

export interface Step {
  title: string;
  text: string;
  figure: string;
  /** Something for the reader to do. */
  try?: string;
}

export interface Lesson {
  title: string;
  summary: string;
  steps: Step[];
}

const MOST_STEPS = 20;

/** Throws an error that names the first fault. */
export function readLesson(json: string): Lesson {
  let parsed: unknown;
  try {
    parsed = JSON.parse(json);
  } catch (error) {
    throw new Error(`It is not valid JSON (${(error as SyntaxError).message}).`);
  }
  const lesson = entries(parsed, "The lesson", ["title", "summary", "steps"]);
  const { steps } = lesson;
  if (!Array.isArray(steps) || steps.length === 0 || steps.length > MOST_STEPS) {
    throw new Error(`"steps" must be a list of 1 to ${MOST_STEPS} steps.`);
  }
  return {
    title: text(lesson, "The lesson", "title"),
    summary: text(lesson, "The lesson", "summary"),
    steps: steps.map((step, i) => readStep(step, `Step ${i + 1}`)),
  };
}

function readStep(value: unknown, place: string): Step {
  const step = entries(value, place, ["title", "text", "figure", "try"]);
  return {
    title: text(step, place, "title"),
    text: text(step, place, "text"),
    figure: text(step, place, "figure"),
    ...("try" in step && { try: text(step, place, "try") }),
  };
}

function entries(value: unknown, place: string, keys: string[]): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new Error(`${place} must be an object with ${keys.join(", ")}.`);
  }
  const stray = Object.keys(value).find((key) => !keys.includes(key));
  if (stray === undefined) return { ...value };
  throw new Error(
    `${place} has the unknown key "${stray.slice(0, 40)}"; it takes ${keys.join(", ")}.`,
  );
}

function text(record: Record<string, unknown>, place: string, key: string): string {
  const value = record[key];
  if (typeof value === "string" && value.trim() !== "") return value;
  throw new Error(`${place} needs text in "${key}".`);
}
