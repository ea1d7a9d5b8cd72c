package org.fdaconf.tests.protocol;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;

/** Objects over a socket, for two ends that take turns. */
public final class Wire {
  private final ObjectOutputStream out;
  private final ObjectInputStream in;

  public Wire(SocketChannel channel) throws IOException {
    out = new ObjectOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
    out.flush();
    in = new ObjectInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
  }

  public void send(Object message) throws IOException {
    out.writeObject(message);
    out.reset();
    out.flush();
  }

  public <T> T receive(Class<T> type) throws IOException, ClassNotFoundException {
    return type.cast(in.readObject());
  }
}
