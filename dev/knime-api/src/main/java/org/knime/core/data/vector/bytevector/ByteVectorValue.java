package org.knime.core.data.vector.bytevector;

import org.knime.core.data.DataValue;

public interface ByteVectorValue extends DataValue {
  long length();

  int get(long index);
}
