package org.fdaconf.files.read;

/**
 * Which of a folder's files are read. Hidden files never are.
 *
 * @param pattern for their names, with * and ?, in any letter case; several are separated by commas
 */
public record FolderSettings(String pattern, boolean subfolders) {
  public static final FolderSettings DEFAULTS = new FolderSettings("", false);
}
