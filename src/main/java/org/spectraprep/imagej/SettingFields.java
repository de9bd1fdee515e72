package org.spectraprep.imagej;

import ij.gui.GenericDialog;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Color;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.TextField;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.spectraprep.commands.Setting;

/** The widgets for settings in a dialog. Numbers are text fields, which keep what was typed. */
final class SettingFields {
  private static final Font HELP_FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 11);

  private final GenericDialog dialog;
  private final Map<Setting, Supplier<String>> fields = new LinkedHashMap<>();

  SettingFields(GenericDialog dialog) {
    this.dialog = dialog;
  }

  void add(Setting setting) {
    if (setting.type() == boolean.class) {
      dialog.addCheckbox(setting.label(), Boolean.parseBoolean(setting.value()));
      Checkbox box = (Checkbox) dialog.getCheckboxes().lastElement();
      fields.put(setting, () -> Boolean.toString(box.getState()));
    } else if (setting.choices().isEmpty()) {
      dialog.addStringField(
          setting.label(), setting.value(), setting.type() == String.class ? 18 : 8);
      fields.put(setting, ((TextField) dialog.getStringFields().lastElement())::getText);
    } else {
      dialog.addChoice(setting.label(), setting.choices().toArray(String[]::new), setting.value());
      fields.put(setting, ((Choice) dialog.getChoices().lastElement())::getSelectedItem);
    }
    dialog.addToSameRow();
    dialog.addMessage(setting.help(), HELP_FONT, Color.DARK_GRAY);
  }

  void addSentence(String text) {
    dialog.addMessage(text);
    spanLastComponent();
  }

  /** Lets a wide component run under the help column, which it would otherwise push aside. */
  void spanLastComponent() {
    if (dialog.getLayout() instanceof GridBagLayout layout) {
      Component last = dialog.getComponent(dialog.getComponentCount() - 1);
      GridBagConstraints constraints = layout.getConstraints(last);
      constraints.gridwidth = GridBagConstraints.REMAINDER;
      layout.setConstraints(last, constraints);
    }
  }

  /** Copies the widgets' values into the settings, and refuses the first wrong one. */
  void read() {
    fields.forEach((setting, text) -> setting.set(text.get()));
  }
}
