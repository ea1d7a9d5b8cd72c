/** The bundle that runs inside KNIME. The tests compile it against the installation at hand. */
package org.fdaconf.tests.driver;
