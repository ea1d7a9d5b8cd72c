package org.fdaconf.core.internal.factorial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.internal.model.LinearModel;
import org.fdaconf.core.internal.model.Responses;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.support.Text;

/**
 * The subjects reduced to some weighted sums over their repeated cells, with the parts of the
 * covariates that live there: an error stratum, or what one comparison of levels needs.
 *
 * @param covariates the covariate behind each slope of the model
 */
record Stratum(Responses responses, List<SplitCovariate> covariates) {
  static Stratum of(
      Arrangement design, Subjects subjects, List<SplitCovariate> all, List<double[]> sums) {
    // The subjects' means cancel in a contrast, whose weights add up to zero.
    boolean holdsMeans = Arrays.stream(sums.get(0)).allMatch(weight -> weight >= 0);
    List<SplitCovariate> present = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    for (SplitCovariate covariate : all) {
      if (holdsMeans) {
        covariate.between().ifPresent(columns::add);
      }
      covariate.within(sums).ifPresent(columns::add);
      while (present.size() < columns.size()) {
        present.add(covariate);
      }
    }
    var stratum = new Stratum(subjects.reduce(sums, columns), present);
    if (stratum.model().degreesOfFreedom() < 1) {
      throw DesignFaults.tooManyCovariates(design);
    }
    return stratum;
  }

  LinearModel model() {
    return responses.model();
  }

  /** A weighted sum of the groups' adjusted means, in one of the subjects' sums. */
  double[] contrast(double[] groupWeights, int sum) {
    int sums = responses.rowsPerSubject();
    double[] weights = new double[model().cellCount()];
    Arrays.setAll(weights, cell -> cell % sums == sum ? groupWeights[cell / sums] : 0);
    return model()
        .contrast(weights, new double[covariates.size()])
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "Some levels cannot be compared, since the covariates %s follow from the factors there. Leave out a covariate."
                        .formatted(Text.names(names()))));
  }

  /** A weighted sum of the slopes of a covariate's columns; empty if it cannot be estimated. */
  Optional<double[]> slope(CodedCovariate covariate, double[] columnWeights) {
    double[] weights = new double[covariates.size()];
    Arrays.setAll(
        weights,
        k ->
            covariates.get(k).given().equals(covariate)
                ? columnWeights[covariates.get(k).column()]
                : 0);
    return Vectors.largest(weights) == 0
        ? Optional.empty()
        : model().contrast(new double[model().cellCount()], weights);
  }

  List<String> names() {
    return covariates.stream().map(covariate -> covariate.given().name()).distinct().toList();
  }
}
