package org.fdaconf.core.internal.store;

import java.nio.charset.StandardCharsets;

/** A stored form, and the newest version of it, which is the one that this release writes. */
public record Format(String name, int version) {
  byte[] tag() {
    return ("fdaconf " + name + "\n").getBytes(StandardCharsets.US_ASCII);
  }
}
