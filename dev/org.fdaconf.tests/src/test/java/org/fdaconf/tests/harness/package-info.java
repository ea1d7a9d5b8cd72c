/** Installs the update site into a throw-away KNIME, starts it, and lets tests build workflows. */
package org.fdaconf.tests.harness;
