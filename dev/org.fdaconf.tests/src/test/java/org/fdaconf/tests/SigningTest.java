package org.fdaconf.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.nio.file.Path;
import java.security.CodeSigner;
import java.security.MessageDigest;
import java.util.Collections;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.fdaconf.tests.harness.Folders;
import org.fdaconf.tests.harness.InKnime;
import org.fdaconf.tests.harness.Installation;
import org.fdaconf.tests.harness.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** The update site of a build that was given a key. */
class SigningTest {
  @BeforeEach
  void needsAKey() {
    Project.skipUnless(
        System.getProperty("sign.keystore") != null,
        "SigningTest needs a signed build. Name a keystore with -Dsign.keystore=FILE.");
  }

  @Test
  void oneCertificateSignsEveryFileOfEveryJar() throws Exception {
    assertThat(fingerprints()).hasSize(1);
  }

  @Nested
  @InKnime
  class WithP2 {
    @Test
    void installsOnlyWhereItsCertificateIsTrusted() throws Exception {
      Installation knime = Installation.configured().orElseThrow().copy("knime-signed");

      assertThatThrownBy(() -> knime.installSigned(Project.siteZip(), "00".repeat(32)))
          .hasMessageContaining("certificates are rejected");
      assertThat(knime.ownBundles()).isEmpty();
      knime.installSigned(Project.siteZip(), fingerprints().iterator().next());
      assertThat(knime.ownBundles())
          .hasSameSizeAs(Folders.children(Project.site().resolve("plugins")));
    }
  }

  private static Set<String> fingerprints() throws Exception {
    Set<String> fingerprints = new HashSet<>();
    for (String folder : Set.of("plugins", "features")) {
      for (Path file : Folders.children(Project.site().resolve(folder))) {
        try (JarFile jar = new JarFile(file.toFile())) {
          for (JarEntry entry : Collections.list(jar.entries())) {
            if (!entry.isDirectory() && !entry.getName().matches("META-INF/.*\\.(SF|RSA|EC|DSA)")) {
              // Reading an entry to its end checks it.
              jar.getInputStream(entry).transferTo(OutputStream.nullOutputStream());
              CodeSigner[] signers = entry.getCodeSigners();
              assertThat(signers).as("%s in %s", entry, file).hasSize(1);
              byte[] certificate =
                  signers[0].getSignerCertPath().getCertificates().get(0).getEncoded();
              fingerprints.add(
                  HexFormat.of()
                      .formatHex(MessageDigest.getInstance("SHA-256").digest(certificate)));
            }
          }
        }
      }
    }
    return fingerprints;
  }
}
