package org.spectraprep.imagej.widgets;

import java.awt.Color;
import java.awt.TextField;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.spectraprep.spectra.ParameterException;

/** The text fields that one gesture on a plot can fill. The last to have the keyboard is yellow. */
final class PlotFields {
  private static final Color TARGET = new Color(0xFFF4C8);

  private final List<TextField> fields = new ArrayList<>();
  private int target;

  void add(TextField field) {
    fields.add(field);
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            aimAt(Math.max(0, fields.indexOf(field)));
          }
        });
    aimAt(0);
  }

  void clear() {
    fields.clear();
  }

  Optional<TextField> target() {
    return fields.isEmpty() ? Optional.empty() : Optional.of(fields.get(target));
  }

  /** What all the fields hold, leaving out any that cannot be read yet. */
  <T> List<T> read(Function<String, List<T>> parser) {
    return fields.stream().flatMap(field -> readable(field, parser).stream()).toList();
  }

  private static <T> List<T> readable(TextField field, Function<String, List<T>> parser) {
    try {
      return parser.apply(field.getText());
    } catch (ParameterException stillTyping) {
      return List.of();
    }
  }

  private void aimAt(int index) {
    target = index;
    for (int i = 0; i < fields.size(); i++) {
      fields.get(i).setBackground(i == target ? TARGET : Color.WHITE);
    }
  }
}
