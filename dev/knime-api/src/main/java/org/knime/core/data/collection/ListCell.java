package org.knime.core.data.collection;

import org.knime.core.data.DataCell;
import org.knime.core.data.DataType;

public class ListCell extends DataCell {
  public static final native DataType getCollectionType(DataType element);
}
