/** What a step has to say beside its result, as values. Only the front ends word them. */
@NullMarked
package org.fdaconf.core.note;

import org.jspecify.annotations.NullMarked;
