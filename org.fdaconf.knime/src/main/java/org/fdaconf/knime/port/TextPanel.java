package org.fdaconf.knime.port;

import java.awt.Font;
import javax.swing.JComponent;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;

/** A port's view in KNIME's classic interface, which shows no web pages. */
final class TextPanel {
  private TextPanel() {}

  static JComponent[] of(String name, String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, area.getFont().getSize()));
    JScrollPane panel = new JScrollPane(area);
    panel.setName(name);
    return new JComponent[] {panel};
  }
}
