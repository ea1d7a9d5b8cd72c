package org.fdaconf.report.figure;

/**
 * Something drawn. Series of one name share the legend entry of the first, and are switched on and
 * off together; a series without a name has no entry.
 */
public record Series(String name, Pen pen, Mark mark) {
  public Series {
    name = Names.printable(name);
  }
}
