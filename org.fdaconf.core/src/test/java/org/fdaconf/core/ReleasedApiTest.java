package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fdaconf.core.testing.TestFiles;
import org.junit.jupiter.api.Test;

/** The exported signatures are a promise: lines are added to api.txt, and never changed. */
class ReleasedApiTest {
  private static final Path MODULE = TestFiles.root().resolve("org.fdaconf.core");

  @Test
  void theExportedSignaturesAreThoseThatArePromised() throws IOException, ClassNotFoundException {
    List<String> signatures = new ArrayList<>();
    try (Stream<Path> files = Files.list(MODULE.resolve("target/classes/org/fdaconf/core"))) {
      for (String name : files.map(file -> file.getFileName().toString()).toList()) {
        if (name.endsWith(".class")) {
          addSignatures(
              Class.forName("org.fdaconf.core." + name.replace(".class", "")), signatures);
        }
      }
    }
    List<String> actual =
        signatures.stream()
            .filter(line -> line.startsWith("public "))
            .map(line -> line.replaceAll("\\b(java\\.[a-z.]+|org\\.fdaconf\\.core\\.)", ""))
            .sorted()
            .toList();
    Files.write(MODULE.resolve("target/api.txt"), actual);

    assertThat(actual).noneMatch(line -> line.contains("internal."));
    assertThat(actual)
        .as("target/api.txt against src/test/resources/api.txt")
        .isEqualTo(Files.readAllLines(MODULE.resolve("src/test/resources/api.txt")));
  }

  private static void addSignatures(Class<?> type, List<String> signatures) {
    if (Modifier.isPublic(type.getModifiers())) {
      Stream.of(type.getDeclaredFields()).map(Field::toGenericString).forEach(signatures::add);
      Stream.of(type.getConstructors()).map(Constructor::toGenericString).forEach(signatures::add);
      Stream.of(type.getDeclaredMethods()).map(Method::toGenericString).forEach(signatures::add);
    }
  }
}
