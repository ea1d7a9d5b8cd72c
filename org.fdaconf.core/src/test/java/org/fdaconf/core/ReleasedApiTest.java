package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.fdaconf.core.testing.TestFiles;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What the API promises besides its signatures, which japicmp compares with each release's. */
class ReleasedApiTest {
  private static final Path SOURCES =
      TestFiles.root().resolve("org.fdaconf.core/src/main/java/org/fdaconf/core");

  static Stream<String> types() throws IOException {
    try (Stream<Path> files = Files.list(SOURCES)) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.matches("\\w+\\.java"))
          .map(name -> name.replace(".java", ""))
          .toList()
          .stream();
    }
  }

  @ParameterizedTest
  @MethodSource("types")
  void noPublicSignatureNamesATypeOutsideTheApi(String name) throws ClassNotFoundException {
    assertThat(
            Stream.of(Class.forName("org.fdaconf.core." + name).getNestMembers())
                .flatMap(ReleasedApiTest::signatures))
        .noneMatch(
            line ->
                line.matches("public .*(org\\.fdaconf\\.core\\.[a-z]|org\\.apache|org\\.ejml).*"));
  }

  @ParameterizedTest
  @MethodSource("types")
  void eachTypeNamesItsFirstRelease(String name) throws IOException {
    assertThat(Files.readString(SOURCES.resolve(name + ".java"))).contains("\n * @since 1.");
  }

  private static Stream<String> signatures(Class<?> type) {
    return Stream.of(
            Stream.of(type.getDeclaredFields()).map(Field::toGenericString),
            Stream.of(type.getConstructors()).map(Constructor::toGenericString),
            Stream.of(type.getDeclaredMethods()).map(Method::toGenericString))
        .flatMap(lines -> lines);
  }
}
