package org.fdaconf.files.read;

import java.util.HashSet;
import java.util.Set;
import org.fdaconf.files.table.SizeCheck;

/**
 * What the step after the reading asks of it.
 *
 * @param reserved columns with a role of their own, which are no points of a curve
 * @param covariates those of them that may hold measurements; the others hold names
 * @param by the column by which the table will be split; may be empty
 * @param fileColumn whether a single file gets the column "File" too, though nothing names it
 * @param writesText whether the labels only pass on to a file, so that none need be a number
 * @param size refuses a single file with one curve a row early
 */
public record Needs(
    Set<String> reserved,
    Set<String> covariates,
    String by,
    boolean fileColumn,
    boolean writesText,
    SizeCheck size) {
  /** The reserved columns, and the one to split by. */
  Set<String> names() {
    Set<String> names = new HashSet<>(reserved);
    names.add(by);
    names.remove("");
    return names;
  }

  Set<String> categories() {
    Set<String> names = names();
    names.removeAll(covariates);
    return names;
  }
}
