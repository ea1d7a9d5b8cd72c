/** Curve Reader in a real KNIME. */
package org.fdaconf.tests.reader;
