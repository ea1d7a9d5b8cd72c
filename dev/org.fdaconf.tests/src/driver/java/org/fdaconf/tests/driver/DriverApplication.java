package org.fdaconf.tests.driver;

import java.io.EOFException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.util.Arrays;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.fdaconf.tests.protocol.Driver;
import org.fdaconf.tests.protocol.Driver.Call;
import org.fdaconf.tests.protocol.Driver.Reply;
import org.fdaconf.tests.protocol.Wire;

/** Answers the tests' calls until they hang up. */
public final class DriverApplication implements IApplication {
  @Override
  public Object start(IApplicationContext context) throws Exception {
    Driver driver = new KnimeDriver();
    var address = UnixDomainSocketAddress.of(System.getProperty(Driver.SOCKET));
    try (SocketChannel channel = SocketChannel.open(address)) {
      Wire wire = new Wire(channel);
      while (true) {
        wire.send(answer(driver, wire.receive(Call.class)));
      }
    } catch (EOFException hungUp) {
      return EXIT_OK;
    }
  }

  private static Reply answer(Driver driver, Call call) throws IllegalAccessException {
    Method method =
        Arrays.stream(Driver.class.getMethods())
            .filter(candidate -> candidate.getName().equals(call.method()))
            .findFirst()
            .orElseThrow();
    try {
      return new Reply(method.invoke(driver, call.arguments()), null);
    } catch (InvocationTargetException e) {
      StringWriter trace = new StringWriter();
      e.getCause().printStackTrace(new PrintWriter(trace));
      return new Reply(null, trace.toString());
    }
  }

  @Override
  public void stop() {}
}
