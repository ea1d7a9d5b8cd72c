package org.fdaconf.benchmark;

import java.util.function.Function;
import org.fdaconf.core.Progress;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The JMH benchmark of a comparison: all effects, intervals and contrasts. */
@State(Scope.Benchmark)
public class ComparisonTimings {
  @Param("3x60x1x101x10000")
  public String shape = "";

  private Function<Progress, Object> job = progress -> progress;

  @Setup
  public void prepare() {
    job = StudyShape.parse(shape).job();
  }

  @Benchmark
  public Object run() {
    return job.apply(Progress.NONE);
  }
}
