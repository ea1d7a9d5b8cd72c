package org.knime.core.webui.data;

import java.util.function.Supplier;

public final class InitialDataService<D> {
  public static native <D> InitialDataServiceBuilder<D> builder(Supplier<D> data);

  public static final class InitialDataServiceBuilder<D> {
    public native InitialDataService<D> build();
  }
}
