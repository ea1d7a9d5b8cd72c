package org.fdaconf.knime.port;

import org.knime.core.node.ModelContentRO;
import org.knime.core.node.ModelContentWO;
import org.knime.core.node.port.AbstractSimplePortObjectSpec;

/** Says nothing, since no output's columns depend on a region. */
public final class RegionSpec extends AbstractSimplePortObjectSpec {
  @Override
  protected void save(ModelContentWO model) {}

  @Override
  protected void load(ModelContentRO model) {}

  /** Named in plugin.xml. */
  public static final class Serializer extends AbstractSimplePortObjectSpecSerializer<RegionSpec> {}
}
