package org.spectraprep.imagej.widgets;

import java.awt.BorderLayout;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.Label;
import java.awt.Panel;
import java.awt.TextField;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.spectraprep.commands.options.Setting;
import org.spectraprep.spectra.ParameterException;
import org.spectraprep.spectra.Range;

/** The widgets for some settings. Numbers are text fields, which keep what was typed. */
public final class Form {
  private final Panel panel = new Panel(new GridBagLayout());
  private final Map<Setting, Supplier<String>> values = new LinkedHashMap<>();
  private final PlotFields rangeFields = new PlotFields();
  private final PlotFields positionFields = new PlotFields();
  private final Runnable onChange;
  private final Consumer<String> help;
  private final KeyListener keys;
  private String beforeDrag = "";

  /** The help hears the description of whichever setting has the mouse or the keyboard. */
  public Form(Runnable onChange, Consumer<String> help, KeyListener keys) {
    this.onChange = onChange;
    this.help = help;
    this.keys = keys;
  }

  public Panel panel() {
    return panel;
  }

  /** Replaces the widgets. */
  public void show(List<Setting> settings) {
    panel.removeAll();
    values.clear();
    rangeFields.clear();
    positionFields.clear();
    settings.forEach(this::add);
    GridBagConstraints rest = cell(0, 2);
    rest.weightx = 1e-3;
    rest.weighty = 1;
    panel.add(new Panel(null), rest);
    panel.validate();
  }

  /** Copies the widgets' values into the settings, and then refuses the first wrong one. */
  public void read() {
    List<ParameterException> refusals = new ArrayList<>();
    values.forEach(
        (setting, text) -> {
          try {
            setting.set(text.get());
          } catch (ParameterException e) {
            refusals.add(e);
          }
        });
    if (!refusals.isEmpty()) {
      throw refusals.get(0);
    }
  }

  public boolean takesRanges() {
    return rangeFields.target().isPresent();
  }

  public boolean takesPositions() {
    return positionFields.target().isPresent();
  }

  /** The ranges in the fields, as far as they can be read. */
  public List<Range> ranges() {
    return rangeFields.read(text -> Range.parseAll("", text));
  }

  /** The positions in the fields, as far as they can be read. */
  public List<Double> positions() {
    return positionFields.read(text -> Arrays.stream(Setting.positions("", text)).boxed().toList());
  }

  /** Writes a dragged range into the range field that last had the keyboard. */
  public void take(PlotView.Drag drag) {
    rangeFields
        .target()
        .ifPresent(
            field -> {
              if (drag.phase() == PlotView.Phase.STARTED) {
                beforeDrag =
                    drag.adds() && !field.getText().isBlank() ? field.getText().strip() + "," : "";
              }
              field.setText(beforeDrag + drag.range());
              onChange.run();
            });
  }

  /** Adds a clicked position to the field that last had the keyboard, or removes the one hit. */
  public void toggle(PlotView.Click click) {
    positionFields
        .target()
        .ifPresent(
            field -> {
              field.setText(click.toggledIn(field.getText()));
              onChange.run();
            });
  }

  private void add(Setting setting) {
    if (setting.type() == boolean.class) {
      Checkbox box = new Checkbox(setting.label(), Boolean.parseBoolean(setting.value()));
      box.addItemListener(event -> onChange.run());
      GridBagConstraints left = cell(0, 2);
      left.fill = GridBagConstraints.NONE;
      panel.add(explained(box, setting), left);
      values.put(setting, () -> Boolean.toString(box.getState()));
      return;
    }
    panel.add(explained(new Label(setting.label()), setting), cell(0, 1));
    if (setting.choices().isEmpty()) {
      TextField field = textField(setting);
      panel.add(withBrowseButton(field, setting), cell(1, 1));
      values.put(setting, field::getText);
    } else {
      Choice choice = new Choice();
      setting.choices().forEach(choice::add);
      choice.select(setting.value());
      choice.addItemListener(event -> onChange.run());
      panel.add(explained(choice, setting), cell(1, 1));
      values.put(setting, choice::getSelectedItem);
    }
  }

  private TextField textField(Setting setting) {
    TextField field =
        explained(
            new TextField(
                setting.value(), setting.type() == String.class && !isPath(setting) ? 20 : 12),
            setting);
    field.addTextListener(event -> onChange.run());
    if (setting.style().equals(Setting.RANGES)) {
      rangeFields.add(field);
    } else if (setting.style().equals(Setting.POSITIONS)) {
      positionFields.add(field);
    }
    return field;
  }

  private static boolean isPath(Setting setting) {
    return setting.style().equals(Setting.FILE) || setting.style().equals(Setting.FOLDER);
  }

  private static Component withBrowseButton(TextField field, Setting setting) {
    if (!isPath(setting)) {
      return field;
    }
    Panel row = new Panel(new BorderLayout(4, 0));
    row.add(field, BorderLayout.CENTER);
    row.add(
        Widgets.button(
            "Browse",
            () ->
                field.setText(
                    setting.style().equals(Setting.FOLDER)
                        ? FileChoosers.folder(setting.label())
                        : FileChoosers.toOpen(setting.label()))),
        BorderLayout.EAST);
    return row;
  }

  private <T extends Component> T explained(T widget, Setting setting) {
    Runnable explain = () -> help.accept(setting.key() + ": " + setting.help());
    widget.addKeyListener(keys);
    widget.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseEntered(MouseEvent event) {
            explain.run();
          }
        });
    widget.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            explain.run();
          }
        });
    return widget;
  }

  private GridBagConstraints cell(int column, int columns) {
    return new GridBagConstraints(
        column,
        values.size(),
        columns,
        1,
        column,
        0,
        GridBagConstraints.WEST,
        GridBagConstraints.HORIZONTAL,
        new Insets(1, 0, 1, 4),
        0,
        0);
  }
}
