package org.knime.node.parameters.widget.choices;

import org.knime.node.parameters.updates.StateProvider;

public interface ChoicesStateProvider extends StateProvider {}
