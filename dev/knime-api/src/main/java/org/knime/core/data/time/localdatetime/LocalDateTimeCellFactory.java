package org.knime.core.data.time.localdatetime;

import java.time.LocalDateTime;
import org.knime.core.data.DataCell;

public final class LocalDateTimeCellFactory {
  public static native DataCell create(LocalDateTime time);
}
