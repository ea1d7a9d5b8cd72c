package org.fdaconf.tests.protocol;

import java.io.Serializable;

/** The page that KNIME serves for a view, and its initial data; null if it has no data service. */
public record View(String html, String data) implements Serializable {}
