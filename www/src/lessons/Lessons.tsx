// The Lessons page. The `lesson` key holds a built-in lesson's id, or a teacher's whole lesson, so
// that one can be shared, embedded and saved like anything else.

import "./lessons.css";
import { useLayoutEffect, useState } from "preact/hooks";
import { Notice } from "../controls/Notice";
import { messageOf } from "../engine/core";
import { LinkErrors } from "../stage/Notices";
import type { Comparison } from "../state/comparison";
import { COURSE } from "./course";
import { LessonLink } from "./LessonLink";
import { LessonPage } from "./LessonPage";
import { type Lesson, readLesson } from "./lesson";

/** Far beyond what a link can hold, so a larger file is not worth reading. */
const MOST_BYTES = 1_000_000;

export function Lessons({ comparison }: { comparison: Comparison }) {
  useLayoutEffect(() => () => void comparison.set("lesson", undefined), [comparison]);
  return (
    <main class="page lessons">
      <LinkErrors comparison={comparison} />
      <Chosen comparison={comparison} />
    </main>
  );
}

function Chosen({ comparison }: { comparison: Comparison }) {
  const key = comparison.option("lesson");
  const lesson = key ? find(key) : undefined;
  if (typeof lesson !== "object") {
    return (
      <>
        {lesson && <Notice tone="bad">{lesson}</Notice>}
        <Contents comparison={comparison} />
      </>
    );
  }
  const all = [...COURSE];
  const next = all.find((_, i) => all[i - 1]?.[1] === lesson);
  return <LessonPage key={key} comparison={comparison} lesson={lesson} next={next} />;
}

/** The lesson, or why there is none. */
function find(key: string): Lesson | string {
  if (!key.startsWith("{")) {
    const refusal = `lesson=${key.slice(0, 40)}: must be one of ${[...COURSE.keys()].join(", ")}`;
    return COURSE.get(key.toLowerCase()) ?? refusal;
  }
  try {
    return readLesson(key);
  } catch (error) {
    return `The lesson in this link cannot be opened. ${messageOf(error)}`;
  }
}

function Contents({ comparison }: { comparison: Comparison }) {
  return (
    <>
      <div class="lessons-head">
        <h1>Lessons</h1>
        <p>A few minutes each. Every figure is a real run, computed here as you read.</p>
      </div>
      <ol class="lesson-list">
        {[...COURSE].map(([id, { title, summary }], i) => (
          <li key={id}>
            <LessonLink comparison={comparison} id={id} class="card">
              <span class="lesson-number">{i + 1}</span>
              <strong>{title}</strong>
              <span>{summary}</span>
            </LessonLink>
          </li>
        ))}
      </ol>
      <OwnLesson comparison={comparison} />
    </>
  );
}

function OwnLesson({ comparison }: { comparison: Comparison }) {
  const [refusal, setRefusal] = useState<string>();
  async function open(input: HTMLInputElement): Promise<void> {
    const file = input.files?.[0];
    if (!file) return;
    try {
      if (file.size > MOST_BYTES) throw new Error("It is larger than 1 MB.");
      const invalid = comparison.set("lesson", JSON.stringify(readLesson(await file.text())));
      if (invalid) throw new Error(invalid.message);
    } catch (error) {
      setRefusal(`${file.name} cannot be opened. ${messageOf(error)}`);
      // The same file, once corrected, must count as a change.
      input.value = "";
    }
  }
  return (
    <div class="own-lesson">
      <h2>Write your own</h2>
      <p>
        Each lesson ends with a button that downloads it. Edit its text and links, and open it here.
        Share then gives your lesson as a link or as one HTML file.
      </p>
      <label class="button">
        Open a lesson file
        <input
          class="unseen"
          type="file"
          accept=".json,application/json"
          onChange={(event) => open(event.currentTarget)}
        />
      </label>
      {refusal && <Notice tone="bad">{refusal}</Notice>}
    </div>
  );
}
