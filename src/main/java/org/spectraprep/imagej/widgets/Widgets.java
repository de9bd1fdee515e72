package org.spectraprep.imagej.widgets;

import ij.IJ;
import ij.Prefs;
import java.awt.BorderLayout;
import java.awt.Button;
import java.awt.Color;
import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.Label;
import java.awt.Menu;
import java.awt.MenuItem;
import java.awt.Panel;
import java.awt.PopupMenu;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.spectraprep.spectra.DataException;
import org.spectraprep.spectra.ParameterException;

/** Small pieces that the windows share. */
public final class Widgets {
  public static final Color PROBLEM = new Color(0xB00020);

  private Widgets() {}

  public static Button button(String label, Runnable action) {
    Button button = new Button(label);
    button.addActionListener(event -> attempt(action));
    return button;
  }

  public static MenuItem item(String label, Runnable action) {
    MenuItem item = new MenuItem(label);
    item.addActionListener(event -> attempt(action));
    return item;
  }

  /** A button that drops a menu, filled anew with each press. */
  public static Button menuButton(String label, Consumer<Menu> filling) {
    Button button = new Button(label);
    PopupMenu menu = new PopupMenu();
    button.add(menu);
    button.addActionListener(
        event -> {
          menu.removeAll();
          filling.accept(menu);
          menu.show(button, 0, button.getHeight());
        });
    return button;
  }

  public static Panel row(Component... parts) {
    Panel row = new Panel(new FlowLayout(FlowLayout.LEFT, 3, 2));
    Arrays.stream(parts).forEach(row::add);
    return row;
  }

  /** The middle takes whatever room there is. */
  public static Panel column(@Nullable Component top, Component middle, Component bottom) {
    Panel column = new Panel(new BorderLayout(0, 3));
    if (top != null) {
      column.add(top, BorderLayout.NORTH);
    }
    column.add(middle, BorderLayout.CENTER);
    column.add(bottom, BorderLayout.SOUTH);
    return column;
  }

  /** A line of small print. */
  public static Label hint(String text) {
    Label label = new Label(text);
    label.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, scaled(11)));
    label.setForeground(Color.DARK_GRAY);
    return label;
  }

  /** Follows the GUI scale of Edit > Options > Appearance. */
  public static int scaled(int length) {
    return (int) Math.round(length * Prefs.getGuiScale());
  }

  private static void attempt(Runnable action) {
    try {
      action.run();
    } catch (CancellationException e) {
      IJ.showStatus("Cancelled");
    } catch (DataException | ParameterException e) {
      IJ.showMessage(Messages.TITLE, Messages.wrap(String.valueOf(e.getMessage())));
    }
  }
}
