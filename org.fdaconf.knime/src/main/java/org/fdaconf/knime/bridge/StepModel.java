package org.fdaconf.knime.bridge;

import java.util.function.BiConsumer;
import java.util.function.Function;
import org.fdaconf.core.InvalidInputException;
import org.knime.core.node.CanceledExecutionException;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.KNIMEException;
import org.knime.node.DefaultModel;
import org.knime.node.DefaultModel.ConfigureInput;
import org.knime.node.DefaultModel.ConfigureOutput;
import org.knime.node.DefaultModel.ExecuteInput;
import org.knime.node.DefaultModel.ExecuteOutput;
import org.knime.node.DefaultModel.RequireModelParameters;

/** The model of every node: it runs a step, and reports bad input without a stack trace. */
public record StepModel<P extends StepParameters>(
    Class<P> parameters, BiConsumer<P, Configuration> configure, BiConsumer<P, Execution> execute)
    implements Function<RequireModelParameters, DefaultModel> {

  @Override
  public DefaultModel apply(RequireModelParameters model) {
    return model.parametersClass(parameters).configure(this::onConfigure).execute(this::onExecute);
  }

  private void onConfigure(ConfigureInput input, ConfigureOutput output)
      throws InvalidSettingsException {
    Warnings warnings = new Warnings();
    try {
      configure.accept(
          parameters.cast(input.getParameters()), new Configuration(input, output, warnings));
    } catch (InvalidInputException e) {
      throw new InvalidSettingsException(e.getMessage(), e);
    }
    warnings.showOn(output::setWarningMessage);
  }

  private void onExecute(ExecuteInput input, ExecuteOutput output)
      throws CanceledExecutionException, KNIMEException {
    Warnings warnings = new Warnings();
    try {
      execute.accept(
          parameters.cast(input.getParameters()), new Execution(input, output, warnings));
    } catch (InvalidInputException e) {
      throw new KNIMEException(e.getMessage(), e);
    } catch (RuntimeException e) {
      // A cancellation can arrive wrapped by a worker thread, or as a failed read.
      input.getExecutionContext().checkCanceled();
      throw e;
    }
    warnings.showOn(output::setWarningMessage);
  }
}
