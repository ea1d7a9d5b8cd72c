package org.fdaconf.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fdaconf.core.Studies.compare;
import static org.fdaconf.core.Studies.labels;
import static org.fdaconf.core.Studies.letters;

import org.fdaconf.core.testing.Samples;
import org.junit.jupiter.api.Test;

/** A design that cannot be analysed is refused in the user's names, from its labels alone. */
class FactorialFaultsTest {
  private static final Factorial GROUPS = Factorial.of(8).withFactor("arm", letters("aaaabbbb"));

  private static void assertRefused(Factorial design, String... parts) {
    assertThatThrownBy(design::layout)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(parts);
  }

  @Test
  void anEmptyCell() {
    assertRefused(
        GROUPS.withFactor("sex", letters("ffmmffff")), "no curve has arm \"b\" and sex \"m\"");
  }

  @Test
  void aCellThatIncompleteSubjectsEmpty() {
    assertRefused(
        GROUPS.withSubjects(letters("11223334")).withFactor("week", letters("01010000")),
        "no curve has arm \"b\"",
        "\"3\" has no curve for week \"1\"");
  }

  @Test
  void confoundedFactors() {
    assertRefused(
        GROUPS.withFactor("site", letters("xxyyzzzz")), "\"site\" and \"arm\" are confounded");
    assertRefused(
        Factorial.of(8)
            .withSubjects(letters("11223344"))
            .withFactor("shoe", letters("abababab"))
            .withFactor("day", letters("12121212")),
        "\"shoe\" and \"day\" are confounded");
  }

  @Test
  void aCovariateThatRepeatsAFactorOrAnother() {
    assertRefused(
        GROUPS.withCovariate("dose", new double[] {.1, .1, .1, .1, .7, .7, .7, .7}),
        "\"dose\" repeats the factor \"arm\"");
    assertRefused(
        Factorial.of(8)
            .withSubjects(letters("11223344"))
            .withFactor("week", letters("04040404"))
            .withCovariate("day", new double[] {0, 28, 0, 28, 0, 28, 0, 28}),
        "\"day\" repeats the factor \"week\"");
    double[] metres = {1, 4, 2, 8, 5, 7, 3, 6};
    assertRefused(
        GROUPS
            .withCovariate("m", metres)
            .withCovariate("feet", Samples.map(metres, m -> m / 0.3048)),
        "\"m\" repeats the covariate \"feet\"");
    assertRefused(GROUPS.withCovariate("age", new double[8]), "\"age\" has the same value");
  }

  @Test
  void aFactorWithOneLevel() {
    assertRefused(
        GROUPS.withFactor("sex", letters("ffffffff")), "\"sex\" has only one level, \"f\"");
  }

  @Test
  void aSubjectInTwoGroups() {
    assertRefused(
        GROUPS.withSubjects(letters("12344567")),
        "subject \"4\" is in more than one group of \"arm\"");
  }

  @Test
  void moreChannelsThanTheErrorCanBear() {
    assertRefused(
        Factorial.of(16)
            .withSubjects(labels(16, i -> i / 4))
            .withChannels(labels(16, i -> "m" + i % 4)),
        "4 channels",
        "\"mean\"",
        "at most 3 channels");
  }

  @Test
  void groupsWithoutReplicates() {
    assertRefused(
        Factorial.of(3).withFactor("id", letters("abc")),
        "Each combination of \"id\" has only one curve");
    assertRefused(
        Factorial.of(4).withFactor("arm", letters("abbb")),
        "Only one curve has arm \"a\"",
        "equal variances");
    assertRefused(Factorial.of(2).withSubjects(letters("11")), "only 1 subject");
    assertRefused(
        Factorial.of(2).withCovariate("age", new double[] {1, 2}), "Leave out a covariate");
  }

  @Test
  void aMeasuredQuantityAsAFactor() {
    assertRefused(
        Factorial.of(600).withFactor("age", labels(600, i -> i / 2)),
        "\"age\" has 300",
        "as a covariate");
  }

  @Test
  void labelsThatDoNotFitTheCurves() {
    assertThatThrownBy(() -> GROUPS.withSubjects(letters("12")))
        .hasMessageContaining("2 values for the subjects, but 8 curves");
    assertThatThrownBy(() -> GROUPS.withCovariate("arm", new double[8]))
        .hasMessageContaining("\"arm\" is in the design twice");
    assertThatThrownBy(() -> compare(GROUPS, new double[7][3]))
        .hasMessageContaining("8 curves, but there are 7");
    assertThatThrownBy(() -> compare(GROUPS, new double[8][3]))
        .hasMessageContaining("no variation");
  }

  @Test
  void fiveSubjectsCannotReachTheLevelAndAreToldSo() {
    Comparison result =
        compare(Factorial.of(5), Samples.map(Samples.walks(1, 5, 8), value -> value + 100));
    Effect mean = result.effects().get(0);
    assertThat(mean.p()).isEqualTo(1.0 / 16);
    assertThat(mean.intervals()).isEmpty();
    assertThat(mean.contrasts().get(0).p()).isEqualTo(1.0 / 16);
    assertThat(mean.contrasts().get(0).exclusions()).isEmpty();
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .contains("5 curves", "16 sign patterns", "at least 6", "Bgkf");
  }
}
