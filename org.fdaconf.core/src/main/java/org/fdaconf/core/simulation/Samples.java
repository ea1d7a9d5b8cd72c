package org.fdaconf.core.simulation;

/** How many independent groups are simulated. A paired study is one sample of differences. */
public enum Samples {
  ONE,
  TWO
}
