package org.fdaconf.core.internal.factorial;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.internal.factorial.CodedFactor.Weights;
import org.fdaconf.core.linalg.Vectors;
import org.fdaconf.core.support.Text;

/** Which contrasts of a factor's levels are wanted. */
public sealed interface Plan {
  /** Refuses a plan that does not suit the factor. */
  List<Weights> of(CodedFactor factor);

  /** Without making them, since they can be too many. */
  default double count(CodedFactor factor) {
    return of(factor).size();
  }

  /** Every pair. */
  record Pairs() implements Plan {
    @Override
    public List<Weights> of(CodedFactor factor) {
      return factor.pairs();
    }

    @Override
    public double count(CodedFactor factor) {
      return factor.size() * (factor.size() - 1.0) / 2;
    }
  }

  /** Each against one. */
  record Control(String level) implements Plan {
    @Override
    public List<Weights> of(CodedFactor factor) {
      int control = factor.levels().indexOf(level);
      if (control < 0) {
        throw new InvalidInputException(
            "The control %s is no level of %s. Name one of %s."
                .formatted(
                    Text.quote(level), Text.quote(factor.name()), Text.names(factor.levels())));
      }
      return IntStream.range(0, factor.size())
          .filter(other -> other != control)
          .mapToObj(other -> factor.difference(other, control))
          .toList();
    }
  }

  /** The slope by least squares. */
  record Trend() implements Plan {
    /** A minus after a letter is a hyphen, as in "week-4". */
    private static final Pattern NUMBERED =
        Pattern.compile(
            "(\\D*?)((?<!\\p{L})-)?(\\d{1,17}(?:[.,]\\d{1,17})?|(?<!\\p{L})\\.\\d{1,17})(\\D*)");

    @Override
    public List<Weights> of(CodedFactor factor) {
      double[] centred = numbers(factor);
      double mean = Arrays.stream(centred).average().orElseThrow();
      Arrays.setAll(centred, level -> centred[level] - mean);
      double[] weights = Vectors.times(1 / Vectors.dot(centred, centred), centred);
      return List.of(new Weights("trend over " + factor.name(), weights));
    }

    /** The levels' own, if nothing else tells them apart; or else their places from 1. */
    static double[] numbers(CodedFactor factor) {
      double[] numbers = new double[factor.size()];
      Set<List<String>> frames = new HashSet<>();
      for (int level = 0; level < numbers.length; level++) {
        Matcher parts = NUMBERED.matcher(factor.levels().get(level));
        if (parts.matches()) {
          frames.add(List.of(parts.group(1).strip(), parts.group(4).strip()));
          numbers[level] =
              (parts.group(2) == null ? 1 : -1)
                  * Double.parseDouble(parts.group(3).replace(',', '.'));
        } else {
          numbers[level] = Double.NaN;
        }
      }
      long distinct = Arrays.stream(numbers).filter(Double::isFinite).distinct().count();
      if (frames.size() != 1 || distinct < numbers.length) {
        Arrays.setAll(numbers, level -> level + 1);
      }
      return numbers;
    }
  }

  /** The user's own. */
  record Given(List<Double> weights) implements Plan {
    public Given {
      double sum = weights.stream().mapToDouble(weight -> weight).sum();
      double size = weights.stream().mapToDouble(Math::abs).sum();
      if (!Double.isFinite(size) || size == 0 || Math.abs(sum) > 1e-6 * size) {
        throw new InvalidInputException(
            "The weights %s compare nothing. Give numbers that add up to 0, such as 1, 1, -2."
                .formatted(listed(weights)));
      }
    }

    @Override
    public List<Weights> of(CodedFactor factor) {
      if (weights.size() != factor.size()) {
        throw new InvalidInputException(
            "The contrast of %s has %s. Give one for each of its %s levels, in this order: %s."
                .formatted(
                    Text.quote(factor.name()),
                    Text.count(weights.size(), "weight"),
                    factor.size(),
                    Text.names(factor.levels())));
      }
      double[] values = weights.stream().mapToDouble(weight -> weight).toArray();
      return List.of(new Weights("weights " + listed(weights), values));
    }

    private static String listed(List<Double> weights) {
      return weights.stream()
          .map(weight -> Text.number(weight, 6))
          .collect(Collectors.joining(", "));
    }
  }
}
