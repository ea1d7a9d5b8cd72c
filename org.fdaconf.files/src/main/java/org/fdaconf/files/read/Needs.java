package org.fdaconf.files.read;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import org.fdaconf.files.table.FileTable;
import org.fdaconf.files.table.SizeCheck;

/**
 * What the step after the reading asks of it.
 *
 * @param reserved columns with a role of their own, which are no points of a curve
 * @param by the column by which the table will be split; may be empty
 * @param fileColumn whether a single file gets the column "File" too, though nothing names it
 * @param size refuses a single file with one curve a row early
 * @param check may refuse each file, before its curves are read
 */
public record Needs(
    Set<String> reserved,
    String by,
    boolean fileColumn,
    SizeCheck size,
    Consumer<FileTable> check) {
  /** The reserved columns, and the one to split by. */
  Set<String> names() {
    Set<String> names = new HashSet<>(reserved);
    names.add(by);
    names.remove("");
    return names;
  }
}
