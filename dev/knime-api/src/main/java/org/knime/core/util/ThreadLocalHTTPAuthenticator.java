package org.knime.core.util;

import java.io.Closeable;

public final class ThreadLocalHTTPAuthenticator {
  public interface AuthenticationCloseable extends Closeable {}

  public static native AuthenticationCloseable suppressAuthenticationPopups();
}
