package org.fdaconf.core.support;

import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets the core's other packages reach a part of an API type that is not API itself. */
public final class Hidden<O, P> {
  private @Nullable Function<O, P> getter;

  /** Called by the static initialiser of the owner's class, so before any owner exists. */
  public void reveal(Function<O, P> newGetter) {
    getter = newGetter;
  }

  public P of(O owner) {
    return Objects.requireNonNull(getter).apply(owner);
  }
}
