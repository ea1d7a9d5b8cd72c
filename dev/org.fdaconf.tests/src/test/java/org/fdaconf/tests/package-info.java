/** Tests of what users get: the update site, in Equinox and in a real KNIME. */
package org.fdaconf.tests;
