/** The stored workflows: how they are made, and that they run. */
package org.fdaconf.tests.templates;
