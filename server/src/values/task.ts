/** Work that yields how many bytes it has read, so that its caller can show progress, or stop. */
export type Task<Result> = Generator<number, Result>;

export function complete<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}

/** Yields the progress of a task, whose own runs to `size`, as that from `start` to `end`. */
export function* within<Result>(task: Task<Result>, size: number, start: number, end: number): Task<Result> {
  for (let step = task.next(); ; step = task.next()) {
    if (step.done) return step.value;
    yield start + (end - start) * Math.min(1, step.value / (size || 1));
  }
}

/** The `number`th of `count` passes, from 1, which together yield as much progress as the source has bytes. */
export function pass<Result>(
  { size }: { size: number },
  number: number,
  count: number,
  task: Task<Result>,
): Task<Result> {
  const share = size / count;
  return within(task, size, share * (number - 1), share * number);
}
