package org.fdaconf.core.linalg;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Numbered tasks that the calling thread shares with the common pool.
 *
 * <p>Unlike a parallel stream, the caller waits only for tasks that are running, never for the pool
 * to become free, and a task's exception reaches it unchanged, after all others have stopped.
 */
public final class SharedWork {
  private static final int HELPERS =
      Math.min(
          Runtime.getRuntime().availableProcessors() - 1, ForkJoinPool.getCommonPoolParallelism());

  /** Below this many operations, waking a helper costs about as much as it saves. */
  private static final double WORTH_SHARING = 3e6;

  private static final long SPIN_NANOS = 200_000;
  private static final long PARK_NANOS = 50_000;

  private final int tasks;
  private final IntConsumer task;
  private final AtomicInteger claimed = new AtomicInteger();
  private final AtomicInteger ended = new AtomicInteger();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final Deque<ForkJoinTask<?>> helpers = new ArrayDeque<>(0);

  private SharedWork(int tasks, IntConsumer task) {
    this.tasks = tasks;
    this.task = task;
  }

  /** Runs tasks 0 to {@code tasks} − 1, which together take about so many floating operations. */
  public static void run(int tasks, double operations, IntConsumer task) {
    start(tasks, operations, task).finish();
  }

  /** The same on at most so many threads, the caller's included. */
  public static void run(int tasks, double operations, int threads, IntConsumer task) {
    run(tasks, Math.min(operations, (threads - 1) * WORTH_SHARING), task);
  }

  /** Lets the helpers begin. The same thread must call {@link #finish}. */
  static SharedWork start(int tasks, double operations, IntConsumer task) {
    var work = new SharedWork(tasks, task);
    int wanted = (int) Math.min(Math.min(HELPERS, tasks - 1), operations / WORTH_SHARING);
    for (int h = 0; h < wanted; h++) {
      work.helpers.push(ForkJoinTask.adapt(work::takeTasks).fork());
    }
    return work;
  }

  /** Runs the tasks that no helper has taken, and waits for the rest. */
  void finish() {
    takeTasks();
    helpers.forEach(ForkJoinTask::tryUnfork);
    long start = System.nanoTime();
    while (ended.get() < tasks) {
      if (System.nanoTime() - start < SPIN_NANOS) {
        Thread.onSpinWait();
      } else {
        LockSupport.parkNanos(PARK_NANOS);
      }
    }
    if (failure.get() instanceof RuntimeException exception) {
      throw exception;
    }
    if (failure.get() instanceof Error error) {
      throw error;
    }
  }

  private void takeTasks() {
    for (int i = claimed.getAndIncrement(); i < tasks; i = claimed.getAndIncrement()) {
      try {
        if (failure.get() == null) {
          task.accept(i);
        }
      } catch (RuntimeException | Error thrown) {
        failure.compareAndSet(null, thrown);
      } finally {
        ended.incrementAndGet();
      }
    }
  }
}
