package org.fdaconf.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.Locale;

/**
 * Writes to a console in its own encoding, with plain stand-ins for the signs that it lacks. Pipes
 * and files get UTF-8.
 */
final class Console extends Writer {
  private static final String SIGNS = "−–—×·‘’“”²³\u00a0\u202f";
  private static final String PLAIN = "---x*''\"\"23  ";

  private final Writer out;
  private final CharsetEncoder encoder;

  Console(OutputStream stream, Charset charset) {
    out = new OutputStreamWriter(stream, charset);
    encoder = charset.newEncoder();
  }

  /** The name is stdout or stderr. */
  static PrintWriter open(FileDescriptor descriptor, String name) {
    OutputStream stream = new FileOutputStream(descriptor);
    Charset charset = charset(name);
    return new PrintWriter(
        new BufferedWriter(
            charset.equals(UTF_8)
                ? new OutputStreamWriter(stream, UTF_8)
                : new Console(stream, charset)));
  }

  /** Java 17 names an encoding for a console alone; later ones name the system's for a pipe. */
  private static Charset charset(String stream) {
    String name = System.getProperty("sun." + stream + ".encoding");
    String later = System.getProperty(stream + ".encoding");
    if (name == null && later != null && !later.equals(System.getProperty("native.encoding"))) {
      name = later;
    }
    try {
      return name == null ? UTF_8 : Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      return UTF_8;
    }
  }

  @Override
  public void write(char[] text, int from, int length) throws IOException {
    for (int i = from; i < from + length; i++) {
      if (encoder.canEncode(text[i])) {
        out.write(text[i]);
      } else {
        out.write(standIn(text[i]));
      }
    }
  }

  /** Any other letter is spelled as JSON would, so that two names never look alike. */
  private static String standIn(char sign) {
    int known = SIGNS.indexOf(sign);
    return switch (sign) {
      case '≤' -> "<=";
      case '≥' -> ">=";
      case '±' -> "+/-";
      case '…' -> "...";
      default ->
          known >= 0
              ? PLAIN.substring(known, known + 1)
              : String.format(Locale.ROOT, "\\u%04x", (int) sign);
    };
  }

  @Override
  public void flush() throws IOException {
    out.flush();
  }

  @Override
  public void close() throws IOException {
    out.close();
  }
}
