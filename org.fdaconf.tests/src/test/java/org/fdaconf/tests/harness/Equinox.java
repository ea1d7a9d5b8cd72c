package org.fdaconf.tests.harness;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** A running Equinox with only the site's core bundle, and the probes that call it. */
public record Equinox(Framework framework, Bundle core, Bundle probe) {
  public static Equinox start() throws Exception {
    Path folder = Project.scratch("equinox");
    Path jar = Project.bundle("org.fdaconf.core");
    Path sources = Project.file("org.fdaconf.tests/src/probe");
    Folders.copy(sources.resolve("resources"), folder.resolve("probe"));
    Commands.javac(Commands.JDK, List.of(jar), folder.resolve("probe"), sources.resolve("java"));

    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, folder.resolve("data").toString()));
    framework.start();
    Bundle core = framework.getBundleContext().installBundle(jar.toUri().toString());
    Bundle probe =
        framework.getBundleContext().installBundle("reference:file:" + folder.resolve("probe"));
    core.start();
    return new Equinox(framework, core, probe);
  }

  /** A new instance of a probe, as the JDK interface that it implements. */
  @SuppressWarnings("unchecked") // The probe's class exists only inside Equinox.
  public <T> T newProbe(String name) throws ReflectiveOperationException {
    return (T) probe.loadClass("org.fdaconf.tests.probe." + name).getConstructor().newInstance();
  }

  public void stop() throws Exception {
    framework.stop();
    framework.waitForStop(0);
  }
}
