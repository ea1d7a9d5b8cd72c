package org.fdaconf.knime.bridge;

import java.util.HashSet;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fdaconf.files.write.FileStems;
import org.knime.core.node.NodeModel;

/** What a node remembers from the earlier rounds of the loop in which it runs. */
public final class Loop {
  private final Set<String> written = new HashSet<>();
  private FileStems stems = new FileStems();
  private Optional<String> round = Optional.empty();

  /** Reads the variables that KNIME's loop starts set. A group is spelled %knee%%left%. */
  void startRound(NodeModel node) {
    Optional<Integer> iteration = peek(() -> node.peekFlowVariableInt("currentIteration"));
    if (iteration.orElse(0) == 0) {
      written.clear();
      stems = new FileStems();
    }
    round =
        peek(() -> node.peekFlowVariableString("groupIdentifier"))
            .map(group -> group.replaceAll("^%|%$", "").replace("%%", "_"))
            .or(() -> iteration.map(String::valueOf));
  }

  /** The name with this round's group or number before its ending; unchanged outside a loop. */
  public String ownName(String name) {
    int dot = name.lastIndexOf('.');
    return round
        .map(value -> stems.fill(name.substring(0, dot) + "_{}" + name.substring(dot), value))
        .orElse(name);
  }

  /** Notes a file, and tells whether an earlier round wrote it too. */
  public boolean writesAgain(String file) {
    return !written.add(file);
  }

  private static <T> Optional<T> peek(Supplier<T> variable) {
    try {
      return Optional.ofNullable(variable.get());
    } catch (NoSuchElementException absent) {
      return Optional.empty();
    }
  }
}
