/** What a picture shows. The printed picture and the interactive view draw the same figure. */
@NullMarked
package org.fdaconf.report.figure;

import org.jspecify.annotations.NullMarked;
