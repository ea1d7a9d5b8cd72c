package org.knime.core.data.time.localdate;

import java.time.LocalDate;
import org.knime.core.data.DataCell;

public final class LocalDateCellFactory {
  public static native DataCell create(LocalDate date);
}
