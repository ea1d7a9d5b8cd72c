package org.fdaconf.analysis.transform;

import org.fdaconf.analysis.input.Cells;
import org.fdaconf.core.InvalidInputException;
import org.fdaconf.core.support.Text;

/** The arguments of a transformation, between colons, and the form that they should have. */
record Given(String form, String arguments) {
  int count() {
    return arguments.isEmpty() ? 0 : parts().length;
  }

  String text() {
    if (arguments.isEmpty()) {
      throw malformed();
    }
    return arguments;
  }

  double number(int index) {
    String part = index < count() ? parts()[index].strip() : "";
    if (!Cells.isNumber(part) || Double.isInfinite(Double.parseDouble(part))) {
      throw malformed();
    }
    return Double.parseDouble(part);
  }

  double number(int index, double absent) {
    return index >= count() || parts()[index].isBlank() ? absent : number(index);
  }

  int whole(double number) {
    if (number != (int) number) {
      throw malformed();
    }
    return (int) number;
  }

  InvalidInputException malformed() {
    return new InvalidInputException(
        "The transformation is written %s, which %s does not fit."
            .formatted(form, Text.quote(arguments)));
  }

  private String[] parts() {
    return arguments.split(":", -1);
  }
}
