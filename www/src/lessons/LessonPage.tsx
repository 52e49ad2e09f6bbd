import { useLayoutEffect, useRef } from "preact/hooks";
import { Button } from "../controls/Button";
import { Icon } from "../controls/Icon";
import { Figure, useComparison } from "../embed/Figure";
import { download } from "../embed/SaveFile";
import type { Comparison } from "../state/comparison";
import { LessonLink } from "./LessonLink";
import type { Lesson, Step } from "./lesson";

interface LessonProps {
  comparison: Comparison;
  lesson: Lesson;
  next: [id: string, lesson: Lesson] | undefined;
}

export function LessonPage({ comparison, lesson, next }: LessonProps) {
  const heading = useRef<HTMLHeadingElement>(null);
  useLayoutEffect(() => {
    scrollTo(0, 0);
    // A frame must not take the focus from the page around it.
    if (document.hasFocus()) heading.current?.focus({ preventScroll: true });
  }, []);
  function save(): void {
    const json = `${JSON.stringify(lesson, null, 2)}\n`;
    download(new Blob([json], { type: "application/json" }), "lesson.json");
  }
  return (
    <>
      <div class="lessons-head">
        <LessonLink comparison={comparison} class="lesson-back">
          <Icon name="left" /> All lessons
        </LessonLink>
        <h1 ref={heading} tabIndex={-1}>
          {lesson.title}
        </h1>
        <p>{lesson.summary}</p>
      </div>
      {lesson.steps.map((step, i) => (
        <LessonStep key={i} step={step} place={`Part ${i + 1} of ${lesson.steps.length}`} />
      ))}
      <div class="row lesson-end">
        <Button icon="download" tone="quiet" hint="A file to edit and open again" onClick={save}>
          Download this lesson
        </Button>
        {next && (
          <LessonLink comparison={comparison} id={next[0]} class="button primary push">
            Next: {next[1].title} <Icon name="right" />
          </LessonLink>
        )}
      </div>
    </>
  );
}

function LessonStep({ step, place }: { step: Step; place: string }) {
  const comparison = useComparison(step.figure);
  return (
    <section class="lesson-step">
      <div class="lesson-text">
        <p class="eyebrow">{place}</p>
        <h2>{step.title}</h2>
        <p>{step.text}</p>
        {step.try && (
          <p class="lesson-try">
            <strong>Try it.</strong> {step.try}
          </p>
        )}
      </div>
      <Figure comparison={comparison} />
    </section>
  );
}
