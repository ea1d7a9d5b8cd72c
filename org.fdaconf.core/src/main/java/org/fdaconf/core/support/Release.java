package org.fdaconf.core.support;

/** This release of fdaconf. */
public final class Release {
  /** A test holds it to the build's version. */
  public static final String VERSION = "1.2.0";

  private Release() {}
}
