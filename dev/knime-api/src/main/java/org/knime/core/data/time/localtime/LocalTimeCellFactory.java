package org.knime.core.data.time.localtime;

import java.time.LocalTime;
import org.knime.core.data.DataCell;

public final class LocalTimeCellFactory {
  public static native DataCell create(LocalTime time);
}
