import type { Assignment } from '@roommatch/core';
import type { Model } from '../model/model.js';
import { judge } from '../model/question.js';

/** The best answer to a question so far. Nothing gets in without core's arithmetic agreeing. */
export class Best {
  assignment: Assignment | null = null;

  constructor(
    private readonly model: Model,
    /** The least that an assignment must be worth to be of interest, in the objective's steps. */
    public target: number,
    private readonly onBetter: (assignment: Assignment) => void,
  ) {}

  offer(assignment: Assignment | null): void {
    const units = assignment && judge(this.model.question, assignment);
    if (assignment === null || units === null || units / this.model.values.step < this.target) return;
    this.assignment = assignment;
    this.target = units / this.model.values.step + 1;
    this.onBetter(assignment);
  }
}
