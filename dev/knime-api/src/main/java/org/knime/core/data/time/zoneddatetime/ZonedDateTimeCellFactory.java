package org.knime.core.data.time.zoneddatetime;

import java.time.ZonedDateTime;
import org.knime.core.data.DataCell;

public final class ZonedDateTimeCellFactory {
  public static native DataCell create(ZonedDateTime time);
}
