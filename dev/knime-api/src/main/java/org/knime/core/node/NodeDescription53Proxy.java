package org.knime.core.node;

import org.apache.xmlbeans.XmlException;
import org.knime.core.util.Version;
import org.w3c.dom.Document;

public final class NodeDescription53Proxy extends NodeDescription {
  public NodeDescription53Proxy(Document document, Version since) throws XmlException {}
}
