package org.fdaconf.knime.port;

import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObjectSpec;

/** The column by which a reference is grouped, which the scored table must have too. */
public final class ReferenceSpec extends AbstractSimplePortObjectSpec {
  private static final String GROUPED_BY = "groupedBy";

  private String groupedBy = "";

  /** For KNIME, which then calls {@link #load}. */
  public ReferenceSpec() {}

  public ReferenceSpec(String groupedBy) {
    this.groupedBy = groupedBy;
  }

  /** Empty for one band. */
  public String groupedBy() {
    return groupedBy;
  }

  @Override
  protected void save(ModelContentWO model) {
    model.addString(GROUPED_BY, groupedBy);
  }

  @Override
  protected void load(ModelContentRO model) throws InvalidSettingsException {
    groupedBy = model.getString(GROUPED_BY);
  }

  /** Named in plugin.xml. */
  public static final class Serializer
      extends AbstractSimplePortObjectSpecSerializer<ReferenceSpec> {}
}
