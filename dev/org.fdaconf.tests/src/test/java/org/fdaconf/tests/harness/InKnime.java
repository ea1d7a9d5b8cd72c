package org.fdaconf.tests.harness;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Marks a test class that needs a KNIME installation, and is skipped without one. Its methods may
 * take the running {@link Knime}, which all tests share, or a new {@link Workflow}.
 */
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(KnimeExtension.class)
public @interface InKnime {}
