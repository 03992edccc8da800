import { nextTurn } from "@effuse/wire";

const TASKS_PER_TURN = 500;

/**
 * Runs small tasks in order: at once, until a turn has had its share. It is for tasks that settle promises, whose
 * cost comes later in the turn, where the {@link Scheduler} cannot time it.
 */
export class Trickle {
  private readonly waiting = new Set<() => void>();
  private runThisTurn = 0;

  /** The task must not throw. */
  run(task: () => void): void {
    if (this.runThisTurn === 0) nextTurn(() => this.startTurn());
    if (this.runThisTurn < TASKS_PER_TURN) {
      this.runThisTurn++;
      task();
    } else this.waiting.add(() => task());
  }

  private startTurn(): void {
    const due: (() => void)[] = [];
    for (const task of this.waiting) {
      if (due.length === TASKS_PER_TURN) break;
      due.push(task);
      this.waiting.delete(task);
    }
    // While any are left over, a new task waits behind them.
    this.runThisTurn = due.length > 0 ? TASKS_PER_TURN : 0;
    if (due.length > 0) nextTurn(() => this.startTurn());
    for (const task of due) task();
  }
}
