package org.fdaconf.tests.harness;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** A running Equinox with only the site's library bundles, and the probes that call them. */
public record Equinox(Framework framework, Bundle report, Bundle probe) {
  public static Equinox start() throws Exception {
    Path folder = Project.scratch("equinox");
    List<Path> jars = Project.libraryBundles();
    Path sources = Project.file("dev/org.fdaconf.tests/src/probe");
    Folders.copy(sources.resolve("resources"), folder.resolve("probe"));
    Commands.javac(Commands.JDK, jars, folder.resolve("probe"), sources.resolve("java"));

    Framework framework =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, folder.resolve("data").toString()));
    framework.start();
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      bundles.add(framework.getBundleContext().installBundle(jar.toUri().toString()));
    }
    Bundle report = bundles.get(bundles.size() - 1);
    Bundle probe =
        framework.getBundleContext().installBundle("reference:file:" + folder.resolve("probe"));
    report.start();
    return new Equinox(framework, report, probe);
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
