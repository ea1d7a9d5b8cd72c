package org.fdaconf.tests.harness;

import java.io.IOException;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The workings of {@link InKnime}. JUnit closes what is put in its stores. */
final class KnimeExtension implements ExecutionCondition, ParameterResolver {
  private static final Namespace NAMESPACE = Namespace.create(KnimeExtension.class);

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    if (Installation.configured().isPresent()) {
      return ConditionEvaluationResult.enabled("knime.home is set");
    }
    String reason =
        context.getRequiredTestClass().getSimpleName()
            + " needs a real KNIME. Name its folder with -Dknime.home=DIR.";
    System.out.println("SKIPPED: " + reason);
    return ConditionEvaluationResult.disabled(reason);
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    Class<?> type = parameter.getParameter().getType();
    return type == Knime.class || type == Workflow.class;
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Knime knime =
        context
            .getRoot()
            .getStore(NAMESPACE)
            .getOrComputeIfAbsent(Knime.class, key -> start(), Knime.class);
    if (parameter.getParameter().getType() == Knime.class) {
      return knime;
    }
    Workflow workflow = knime.newWorkflow();
    context.getStore(NAMESPACE).put(workflow, workflow);
    return workflow;
  }

  private static Knime start() {
    try {
      Knime knime = new Knime("knime", "-Xmx2g", "-ea:org.knime...", "-XX:TieredStopAtLevel=1");
      System.out.println("Running workflows in KNIME " + knime.version());
      return knime;
    } catch (IOException | InterruptedException e) {
      throw new ParameterResolutionException("KNIME did not start", e);
    }
  }
}
