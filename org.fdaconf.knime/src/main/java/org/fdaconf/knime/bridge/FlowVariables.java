package org.fdaconf.knime.bridge;

/**
 * The flow variables that a node hands on. A node puts each one twice: a placeholder while it is
 * configured, so that later dialogs can offer the name, and the value when it has run.
 */
public interface FlowVariables {
  void put(String name, double value);

  void put(String name, int value);

  void put(String name, boolean value);

  void put(String name, String value);

  /**
   * A node's main result; {@code p} is NaN while there is none. The prefix keeps these from hiding
   * a variable of the user's own.
   */
  default void putTest(double p, boolean significant) {
    put("fdaconf.p", p);
    put("fdaconf.significant", significant);
    put(
        "fdaconf.verdict",
        Double.isNaN(p) ? "not tested" : significant ? "significant" : "not significant");
  }
}
