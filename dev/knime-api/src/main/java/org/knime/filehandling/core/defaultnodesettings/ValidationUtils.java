package org.knime.filehandling.core.defaultnodesettings;

import org.knime.core.node.InvalidSettingsException;

public final class ValidationUtils {
  public static native void validateLocalFsAccess() throws InvalidSettingsException;
}
