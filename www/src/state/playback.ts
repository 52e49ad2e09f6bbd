// The moment that all panels show. It follows computing but never steers it.

import { batch, computed, effect, type ReadonlySignal, signal } from "@preact/signals";
import { drawWaiting } from "../plots/queue";

/** How long a whole run takes to watch at speed 1. */
const SECONDS = 9;
/** The pause between steps while the workers, which take every core, are still computing. */
const SPARING_MILLISECONDS = 70;

export interface Timeline {
  budget: number;
  /** The count up to which there are frames. */
  horizon: number;
  /** Whether the horizon may still move. */
  isGrowing: boolean;
  speed: number;
  /** False while nobody is looking, which holds playback where it is. */
  isWatched: boolean;
}

/** Early generations change most, so they get more of the timeline. */
export function positionOf(evaluations: number, budget: number): number {
  return Math.min(1, Math.sqrt(evaluations / budget));
}

export function evaluationsAt(position: number, budget: number): number {
  return Math.round(budget * position * position);
}

export class Playback {
  readonly isPlaying = signal(false);
  /** From 0 to 1. It can lie beyond the horizon, which the view then follows until it is reached. */
  private readonly target = signal(0);
  /** Set instead of playing when motion is unwelcome. */
  private readonly awaitsEnd = signal(false);

  readonly limit = computed(() => {
    const { horizon, budget } = this.timeline.value;
    return positionOf(horizon, budget);
  });
  readonly position = computed(() => Math.min(this.target.value, this.limit.value));
  readonly evaluations = computed(() =>
    evaluationsAt(this.position.value, this.timeline.value.budget),
  );

  readonly close: () => void;

  constructor(private readonly timeline: ReadonlySignal<Timeline>) {
    const isMoving = computed(() => this.isPlaying.value && timeline.value.isWatched);
    const stopTicking = effect(() => (isMoving.value ? this.tick() : undefined));
    const stopWaiting = effect(() => {
      if (this.awaitsEnd.value && !timeline.value.isGrowing) this.seek(1);
    });
    this.close = () => {
      stopTicking();
      stopWaiting();
    };
  }

  /** Plays from `position`; for a viewer who wants less motion, waits there and then shows the end. */
  autoplay(position: number): void {
    const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
    this.set(position, !isCalm, isCalm);
  }

  play(): void {
    const isOver = this.position.peek() >= this.limit.peek() && !this.timeline.peek().isGrowing;
    this.set(isOver ? 0 : this.position.peek(), true);
  }

  pause(): void {
    this.seek(this.position.peek());
  }

  seek(position: number): void {
    this.set(Math.max(0, Math.min(1, position)), false);
  }

  seekEvaluations(evaluations: number): void {
    this.seek(positionOf(evaluations, this.timeline.peek().budget));
  }

  private set(target: number, isPlaying: boolean, awaitsEnd = false): void {
    batch(() => {
      this.target.value = target;
      this.isPlaying.value = isPlaying;
      this.awaitsEnd.value = awaitsEnd;
    });
  }

  private tick(): () => void {
    let before: number | undefined;
    let timer: number | undefined;
    const ask = () => {
      request = requestAnimationFrame(step);
    };
    const step = (now: number) => {
      const { speed, isGrowing } = this.timeline.peek();
      if (isGrowing) timer = setTimeout(ask, SPARING_MILLISECONDS);
      else ask();
      // A tab that was hidden carries on from where it was.
      const seconds = Math.min(now - (before ?? now), 250) / 1000;
      before = now;
      const [target, limit] = [this.target.peek(), this.limit.peek()];
      const next = Math.min(target + (seconds * speed) / SECONDS, Math.max(target, limit));
      this.set(next, isGrowing || next < limit);
      drawWaiting();
    };
    let request = requestAnimationFrame(step);
    return () => {
      clearTimeout(timer);
      cancelAnimationFrame(request);
    };
  }
}
