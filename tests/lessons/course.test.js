// Each claim quotes a lesson, and is checked against the run of the figure beside those words.

import { describe, expect, test } from "vitest";
import { findAdjustable } from "../../www/src/embed/keys";
import { readLink } from "../../www/src/engine/pkg/paretoscope";
import { COURSE } from "../../www/src/lessons/course";
import { readLesson } from "../../www/src/lessons/lesson";
import { CLAIMS } from "./claims.js";

test("there are eight lessons, and claims for each", () => {
  expect(COURSE.size).toBe(8);
  expect(Object.keys(CLAIMS)).toEqual([...COURSE.keys()]);
});

describe.each([...COURSE])("%s", (id, lesson) => {
  test("is a valid file with valid, quick figures", () => {
    expect(readLesson(JSON.stringify(lesson))).toEqual(lesson);
    for (const { figure } of lesson.steps) {
      const setup = readLink(figure);
      expect(setup.errors).toEqual([]);
      expect(setup.runs.flatMap(({ advice }) => advice ?? [])).toEqual([]);
      expect(setup.estimatedSeconds).toBeLessThan(2);
      const offered = new URLSearchParams(figure).get("change")?.split(",") ?? [];
      expect(offered.filter((name) => !findAdjustable(setup, name))).toEqual([]);
    }
  });

  describe.each(lesson.steps.map((step, i) => [step.title, step, i]))("%s", (_, step, i) => {
    const claims = Object.entries(CLAIMS[id][i]);

    test.each(claims)("%s", (words, check) => {
      expect(`${step.text} ${step.try}`).toContain(words);
      check(step.figure, lesson.steps[i - 1]?.figure);
    });

    test("states no number that is not checked", () => {
      const rest = claims.reduce((text, [words]) => text.replace(words, ""), step.text);
      expect(rest.match(/\d+/g)).toBeNull();
    });
  });
});

const STEP = { title: "a", text: "b", figure: "problem=zdt1" };
const lessonWith = (changes) =>
  JSON.stringify({ title: "a", summary: "b", steps: [STEP], ...changes });

test.each([
  ['{"title": ', "not valid JSON"],
  ["null", "The lesson must be an object"],
  [lessonWith({ title: 3 }), 'The lesson needs text in "title"'],
  [lessonWith({ steps: [] }), "1 to 20 steps"],
  [lessonWith({ steps: Array(21).fill(STEP) }), "1 to 20 steps"],
  [lessonWith({ steps: [STEP, { ...STEP, figure: " " }] }), 'Step 2 needs text in "figure"'],
  [lessonWith({ steps: [{ ...STEP, tyr: "c" }] }), 'Step 1 has the unknown key "tyr"'],
])("a faulty lesson file is refused by name: %#", (json, message) => {
  expect(() => readLesson(json)).toThrow(message);
});
