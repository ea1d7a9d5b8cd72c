package org.fdaconf.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.fdaconf.core.Draws;
import org.fdaconf.core.Progress;
import org.fdaconf.core.Side;
import org.fdaconf.core.internal.band.SimulatedMaxima;
import org.junit.jupiter.api.Test;

class SharedWorkTest {
  private static final double MUCH = 1e12;

  @Test
  void nestedCallsFromManyThreadsRunEachTaskOnce() {
    var runs = new AtomicIntegerArray(8_000);
    IntStream.range(0, 20)
        .parallel()
        .forEach(
            i ->
                SharedWork.run(
                    20,
                    MUCH,
                    j ->
                        SharedWork.run(20, MUCH, k -> runs.incrementAndGet(400 * i + 20 * j + k))));
    assertThat(IntStream.range(0, runs.length()).map(runs::get).distinct()).containsExactly(1);
  }

  @Test
  void aFailureArrivesUnchangedAfterTheOtherTasksHaveStopped() {
    var failure = new CancellationException();
    var running = new AtomicInteger();
    var started = new AtomicInteger();
    assertThatThrownBy(
            () ->
                SharedWork.run(
                    100_000,
                    MUCH,
                    task -> {
                      if (started.incrementAndGet() == 20) {
                        throw failure;
                      }
                      running.incrementAndGet();
                      LockSupport.parkNanos(1_000_000);
                      running.decrementAndGet();
                    }))
        .isSameAs(failure);
    assertThat(running).hasValue(0);
    assertThat(started).hasValueLessThan(100_000);
  }

  @Test
  void anInterruptedCallerFinishesAloneWhileThePoolIsTaken() {
    var release = new CountDownLatch(1);
    for (int thread = 0; thread < ForkJoinPool.getCommonPoolParallelism(); thread++) {
      ForkJoinPool.commonPool()
          .submit(
              () -> {
                release.await();
                return true;
              });
    }
    var runs = new AtomicInteger();
    try {
      Thread.currentThread().interrupt();
      SharedWork.run(50, MUCH, task -> runs.incrementAndGet());
    } finally {
      release.countDown();
    }
    assertThat(Thread.interrupted()).isTrue();
    assertThat(runs).hasValue(50);
  }

  /** A caller that is the only thread of its pool gets no help. */
  @Test
  void resultsHaveTheSameBitsWithAndWithoutHelpers() throws Exception {
    double[][] a = Matrices.random(640, 300, 1);
    double[] ones = Matrices.of(1, 640, (i, j) -> 1)[0];
    double[] error = Arrays.copyOf(ones, 300);
    Callable<double[][][]> job =
        () -> {
          var eigen = SymmetricEigen.of(Products.gramOfRows(a, Progress.NONE), Progress.NONE);
          double[][] lists = {
            eigen.values(),
            SimulatedMaxima.gaussian(
                ones, a, error, Side.BOTH, Draws.defaults().withCount(1_500), Progress.NONE),
            SimulatedMaxima.multiplierT(
                List.<double[][]>of(a),
                error,
                Side.BOTH,
                Draws.defaults().withCount(1_500),
                Progress.NONE)
          };
          return new double[][][] {lists, Products.multiply(eigen.vectors(), a, Progress.NONE)};
        };
    var alone = new ForkJoinPool(1);
    try {
      var expected = alone.submit(job);
      assertThat(Arrays.deepEquals(job.call(), expected.get())).isTrue();
    } finally {
      alone.shutdown();
    }
  }
}
