/** The views, driven in headless Chromium. */
@NullMarked
package org.fdaconf.tests.views;

import org.jspecify.annotations.NullMarked;
