/** A bundle that uses the core bundle in a bare Equinox. */
package org.fdaconf.tests.probe;
