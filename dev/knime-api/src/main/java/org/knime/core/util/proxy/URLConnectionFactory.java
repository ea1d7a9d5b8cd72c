package org.knime.core.util.proxy;

import java.io.IOException;
import java.net.URL;
import java.net.URLConnection;

public final class URLConnectionFactory {
  public static native URLConnection getConnection(URL url) throws IOException;
}
