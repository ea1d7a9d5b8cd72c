package org.fdaconf.tests.protocol;

import java.io.Serializable;

/** A node of an open workflow. */
public record NodeRef(String workflow, int id) implements Serializable {}
