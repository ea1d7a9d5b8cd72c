/**
 * What the tests and the driver inside KNIME say to each other. This package is compiled into both,
 * so it uses the JDK alone.
 */
package org.fdaconf.tests.protocol;
